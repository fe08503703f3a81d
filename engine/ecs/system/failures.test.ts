import { afterEach, expect, it, vi } from 'vitest';
import { App, Update } from '../../app/index.ts';
import {
  Commands,
  component,
  event,
  f32,
  local,
  mut,
  on,
  paramSet,
  query,
  system,
  World,
} from '../index.ts';

const Size = component('Size', f32());

function fail(message: string): never {
  throw new Error(message);
}

afterEach(() => vi.restoreAllMocks());

it('throws a system’s own error, and logs that of a command which fails after it', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const clumsy = system('clumsy', { commands: Commands }, ({ commands }) => {
    commands.queue(() => fail('second'));
    fail('first');
  });
  expect(() => new World().runSystem(clumsy)).toThrow("System 'clumsy' failed: first");
  expect(() => new App().addSystems(Update, clumsy).update()).toThrow('failed: first');
  expect(logged.mock.calls.map(([error]) => error.cause.message)).toEqual(['second', 'second']);
});

it('does not throw one observer’s or hook’s error into the next', () => {
  const world = new World();
  const heard: string[] = [];
  const Ping = event('Ping');
  world.observe(system('faulty', { ping: on(Ping) }, () => fail('deaf')));
  world.observe(system('whole', { ping: on(Ping), world: World }, () => heard.push('observer')));
  expect(() => world.trigger(Ping, undefined)).toThrow("System 'faulty' failed: deaf");

  const idle = system('idle', {}, () => {});
  const First = component('First', undefined, { onAdd: () => fail('early') });
  const Second = component('Second', undefined, {
    onAdd() {
      world.runSystem(idle);
      heard.push('hook');
    },
  });
  expect(() => world.spawn(First, Second)).toThrow(/^The onAdd hook of First/);
  expect(heard).toEqual(['observer', 'hook']);
});

it('ends a walk over chunks with its system, and says so if it is resumed', () => {
  const world = new World();
  world.spawn(Size);
  const slow = system(
    'slow',
    { sizes: query(Size), walk: local((): Iterator<unknown> | undefined => undefined) },
    ({ sizes, walk }) => (walk.value ??= sizes.chunks()[Symbol.iterator]()).next(),
  );
  world.runSystem(slow);
  world.spawn(Size);
  expect(() => world.runSystem(slow)).toThrow('cannot go on after');
  expect(world.isAlive(world.spawn(Size))).toBe(true);
});

it('ends a walk over chunks that a hook left open', () => {
  const world = new World();
  const Peek = component('Peek', undefined, {
    onAdd: () => void world.query(Size).chunks()[Symbol.iterator]().next(),
  });
  world.spawn(Peek, Size);
  expect(world.isAlive(world.spawn(Size))).toBe(true);
});

it('starts each run with no member of a param set in use', () => {
  const world = new World();
  world.spawn(Size);
  const peek = system(
    'peek',
    { both: paramSet({ read: query(Size), write: query(mut(Size)) }) },
    ({ both }) => {
      both.write.each((size) => size.value++);
      return both.read[Symbol.iterator]().next().value[0].value;
    },
  );
  expect([world.runSystem(peek), world.runSystem(peek)]).toEqual([1, 2]);
});
