import { expect, it } from 'vitest';
import {
  added,
  changed,
  exists,
  i32,
  mut,
  optional,
  resource,
  system,
  World,
} from '../../headless.ts';
import { LAST_TICK } from '../change/clock.ts';

const Score = resource('Score', { points: i32(5) });

it('can be initialised, tested for and removed', () => {
  const world = new World();
  const look = system(
    'look',
    { score: optional(Score), there: exists(Score) },
    ({ score, there }) => [score?.points, there],
  );
  expect(world.runSystem(look)).toEqual([undefined, false]);
  world.insertResource(Score({ points: 1 }));
  world.initResource(Score);
  expect(world.runSystem(look)).toEqual([1, true]);
  expect([world.removeResource(Score), world.removeResource(Score)]).toEqual([true, false]);
  world.initResource(Score);
  expect(world.runSystem(look)).toEqual([5, true]);
  world.clearResources();
  expect(world.hasResource(Score)).toBe(false);
});

it('is changed by a write and not by a read, across a wrap of the clock', () => {
  const world = new World();
  const look = system('look', { isNew: added(Score), isChanged: changed(Score) }, (args) =>
    Object.values(args),
  );
  expect(world.runSystem(look)).toEqual([false, false]);
  const score = world.resource(mut(Score));
  expect(world.runSystem(look)).toEqual([true, true]);
  world.storage.clock.tick = LAST_TICK - 2;
  for (const points of [1, 2, 3]) {
    score.points = points;
    expect(world.runSystem(look)).toEqual([false, true]);
    expect([world.resource(mut(Score)).points, world.runSystem(look)]).toEqual([
      points,
      [false, false],
    ]);
  }
});

it('with no schema is changed by being taken with mut', () => {
  const List = resource('List', () => []);
  const world = new World();
  const look = system(
    'look',
    { list: List, isChanged: changed(List) },
    ({ isChanged }) => isChanged,
  );
  expect([world.runSystem(look), world.runSystem(look)]).toEqual([true, false]);
  world.resource(mut(List)).push(1);
  expect(world.runSystem(look)).toBe(true);
});

it('is out of the world during a scope, and back after a throw', () => {
  const world = new World();
  const use = (score) => {
    score.points = 8;
    expect(world.hasResource(Score)).toBe(false);
    world.resource(Score);
  };
  expect(() => world.resourceScope(Score, use)).toThrow(/Score is lent out/);
  expect(world.resourceScope(Score, (score) => score.points)).toBe(8);
});
