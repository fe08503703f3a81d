import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  ChildOf,
  Children,
  Commands,
  component,
  i32,
  mut,
  query,
  resource,
  system,
  World,
} from '../../headless.ts';

const Tag = component('Tag');
const withCommands = (body) => system('edit', { commands: Commands, tags: query(Tag) }, body);
afterEach(() => vi.restoreAllMocks());

describe('commands', () => {
  it('hand out an id at once and apply after the system', () => {
    const world = new World();
    const [parent, child] = world.runSystem(
      withCommands(({ commands, tags }) => {
        const first = commands.spawn(Tag);
        expect([tags.count, world.isAlive(first)]).toEqual([0, false]);
        return [first, commands.spawn(ChildOf(first))];
      }),
    );
    expect(world.get(parent, Children).entities).toEqual([child]);
  });

  it('report one aimed at a dead entity and apply the rest', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const world = new World();
    const dead = world.spawn();
    world.despawn(dead);
    const heir = world.spawn(Tag);
    world.runSystem(
      withCommands(({ commands }) => {
        commands.remove(dead, Tag);
        commands.insert(dead, Tag);
        commands.despawn(dead);
        commands.spawn(ChildOf(dead));
        commands.spawn(Tag);
      }),
    );
    expect(warn.mock.calls).toEqual(
      Array(4).fill([expect.stringMatching(/System 'edit'.*1v0.*not alive/)]),
    );
    expect([world.has(heir, Tag), world.entityCount]).toEqual([true, 2]);
  });
});

describe('resources', () => {
  const Score = resource('Score', { points: i32(5) });

  it('start from their defaults, one for each world', () => {
    const world = new World();
    world.runSystem(system('score', { score: mut(Score) }, ({ score }) => score.points++));
    expect([world.resource(Score).points, new World().resource(Score).points]).toEqual([6, 5]);
    expect(() => (world.resource(Score).points = 1)).toThrow(/Ask for mut\(Score\)/);
  });

  it('can be replaced under a running system', () => {
    const List = resource('List', () => ['default']);
    const world = new World();
    const read = system('read', { list: List }, ({ list }) => list[0]);
    expect(world.runSystem(read)).toBe('default');
    world.runSystem(withCommands(({ commands }) => commands.insertResource(List(['new']))));
    expect(world.runSystem(read)).toBe('new');
  });

  it('name themselves and the system when missing', () => {
    const needy = system('needy', { level: resource('Level') }, () => {});
    expect(() => new World().runSystem(needy)).toThrow(/System 'needy'.*resource Level is missing/);
  });
});

it('names a system that throws, and leaves the world usable', () => {
  const world = new World();
  const entity = world.spawn(Tag);
  const cause = new Error('oops');
  const broken = withCommands(({ tags }) =>
    tags.each(() => {
      throw cause;
    }),
  );
  expect(() => world.runSystem(broken)).toThrow(
    expect.objectContaining({ message: "System 'edit' failed: oops", cause }),
  );
  expect(world.despawn(entity)).toBe(true);
});

it.each([
  [() => system('s', { tag: Tag }, () => {}), /query\(Tag\)/],
  [() => system('s', { tag: mut(Tag) }, () => {}), /query\(Tag\)/],
  [() => system('s', { time: undefined }, () => {}), /'time' of system 's' is undefined/],
  [() => system('s', () => {}), /needs its parameters/],
  [() => query(resource('Score', {})), /Score is a resource/],
  [() => new World().runSystem(() => {}), /made by system\(\)/],
  [() => new World().runSystem(system('s', {}, async () => {})), /returned a promise/],
])('explains a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
