import { expect, it } from 'vitest';
import {
  App,
  chain,
  Commands,
  component,
  event,
  input,
  local,
  on,
  param,
  query,
  system,
  Update,
  World,
} from '../../headless.ts';

const Tag = component('Tag');
const count = system('count', { runs: local(() => 0) }, ({ runs }) => ++runs.value);
const fail = () => {
  throw new Error('oops');
};

it('keeps locals for each place in a schedule, and each world', () => {
  const log = [];
  const noted = count.pipe(system('note', { n: input() }, ({ n }) => log.push(n)));
  const app = new App().addSystems(Update, noted, noted);
  app.update();
  app.addSystems(Update, noted).update();
  expect(log).toEqual([1, 1, 2, 2, 1]);
  expect([
    app.world.runSystem(count),
    app.world.runSystem(count),
    new World().runSystem(count),
  ]).toEqual([1, 2, 1]);
});

it('pipes values through, with each stage’s commands', () => {
  const double = system(
    'double',
    { n: input(), commands: Commands },
    ({ n, commands }) => commands.spawn(Tag) && n * 2,
  );
  const world = new World();
  expect([world.runSystem(double.pipe(double), 3), world.entityCount]).toEqual([12, 2]);
  expect(() => double.pipe(count)).toThrow(/'count' takes no input/);
  expect(() => new App().addSystems(Update, double)).toThrow(/Pipe another system into it/);
});

it('blames the stage of a pipe that threw, with the original error as the cause', () => {
  const pass = system('pass', { n: input() }, ({ n }) => n);
  const pipeline = count.pipe(system('broken', { n: input() }, fail)).pipe(pass);
  expect(() => new World().runSystem(pipeline)).toThrow(
    expect.objectContaining({ message: "System 'broken' failed: oops", cause: new Error('oops') }),
  );
});

it('derives a custom parameter afresh for each run', () => {
  const Total = param({ tags: query(Tag) }, ({ tags }) => tags.count);
  const read = system('read', { total: Total }, ({ total }) => total);
  const world = new World();
  expect(world.runSystem(read)).toBe(0);
  world.spawn(Tag);
  expect(world.runSystem(read)).toBe(1);
});

it('applies custom commands and one-shot systems in order, depth first', () => {
  const log = [];
  const once = system('once', { word: input(), commands: Commands }, ({ word, commands }) =>
    commands.queue(() => log.push(word)),
  );
  new World().runSystem(
    system('s', { commands: Commands }, ({ commands }) => {
      commands.runSystem(once, 'first');
      commands.queue((world) => log.push(world.entityCount));
      commands.spawnBatch([Tag, Tag]);
      commands.queue((world) => log.push(world.entityCount));
    }),
  );
  expect(log).toEqual(['first', 0, 2]);
});

it('hands every kind of failure to the error handler, and goes on', () => {
  const Ping = event('Ping');
  const Cursed = component('Cursed', {}, { onAdd: fail });
  const send = system('send', { commands: Commands }, ({ commands }) => {
    commands.queue(fail);
    commands.spawn(Cursed);
    commands.trigger(Ping, undefined);
  });
  const log = [];
  new App()
    .setErrorHandler((error, { kind, name }) => log.push(`${kind} ${name}: ${error.cause.message}`))
    .addObserver(system('listen', { ping: on(Ping) }, fail))
    .addSystems(
      Update,
      chain(
        system('broken', {}, fail),
        send,
        system('last', {}, () => log.push('last')),
      ),
    )
    .update();
  expect(log).toEqual([
    'system broken: oops',
    'command send: oops',
    'hook Cursed: oops',
    'observer listen: oops',
    'last',
  ]);
});

it('by default applies the remaining commands, then throws', () => {
  const world = new World();
  const send = system('send', { commands: Commands }, ({ commands }) => [
    commands.queue(fail),
    commands.spawn(),
  ]);
  expect(() => world.runSystem(send)).toThrow("System 'send' queued a command that failed: oops");
  expect(world.entityCount).toBe(1);
});
