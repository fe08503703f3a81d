import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  bool,
  component,
  f32,
  FloatLanes,
  i32,
  IntLanes,
  kernel,
  MaskLanes,
  mut,
  sharedArray,
  Vec2,
  vec2,
  World,
} from '../headless.ts';

const Probe = component('Probe', { at: vec2(), inside: i32(), lit: bool(), swapped: f32() });
const walls = sharedArray({ normal: vec2(), reach: i32(), glows: bool() });

const survey = kernel(
  'survey',
  { probe: mut(Probe), walls, lamps: sharedArray({ at: vec2() }), bias: f32() },
  ({ probe, walls, lamps, bias }) => {
    const start = { inside: IntLanes.of(0), lit: MaskLanes.of(false), pair: [probe.at.x, bias] };
    const total = walls.fold(start, ({ inside, lit, pair: [a, b] }, wall) => {
      const behind = wall.normal.dot(probe.at).add(bias).lt(wall.reach.toFloat());
      return {
        inside: behind.select(inside.add(1), inside),
        lit: lit.or(behind.and(wall.glows)),
        pair: [b, a],
      };
    });
    probe.inside = total.inside;
    probe.lit = total.lit;
    probe.swapped = total.pair[0];
    probe.at = lamps.fold(probe.at, (sum, lamp) => sum.add(lamp.at));
  },
);

it('folds as reduce does, for any number of rows and items', async () => {
  const small = fc.integer({ min: -9, max: 9 });
  const point = fc.tuple(small, small).map(([x, y]) => new Vec2(x, y));
  const wall = fc.record({ normal: point, reach: small, glows: fc.boolean() });
  const property = fc.property(
    fc.array(point, { maxLength: 45, size: 'max' }),
    fc.array(wall),
    fc.array(point),
    small,
    (points, wallList, lamps, bias) => {
      const world = new World();
      const entities = world.spawnBatch(points.map((at) => Probe({ at })));
      world
        .query(mut(Probe))
        .run(survey, { walls: wallList, lamps: lamps.map((at) => ({ at })), bias });
      points.forEach((at, row) => {
        const behind = wallList.filter(({ normal, reach }) => normal.dot(at) + bias < reach);
        expect(JSON.parse(JSON.stringify(world.get(entities[row], Probe)))).toEqual({
          at: { ...lamps.reduce((sum, lamp) => sum.add(lamp), at) },
          inside: behind.length,
          lit: behind.some(({ glows }) => glows),
          swapped: wallList.length % 2 ? bias : at.x,
        });
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

it('takes an array larger than the heap has room for', () => {
  const world = new World();
  const entity = world.spawn(Probe);
  world.query(mut(Probe)).run(survey, { walls: Array(100_000).fill({ reach: 1 }) });
  expect(world.get(entity, Probe).inside).toBe(100_000);
});

it.each([
  [({ probe, walls }) => (probe.swapped = walls.fold(0, (total) => total)), /FloatLanes.of\(0\)/],
  [
    ({ probe, walls }) => walls.fold(probe.swapped, (total) => (probe.swapped = total)),
    /only as the total/,
  ],
  [
    ({ walls }) => walls.fold(FloatLanes.of(0), (total) => walls.fold(total, (inner) => inner)),
    /inside another/,
  ],
])('explains a mistake: %#', (body, message) => {
  expect(() =>
    new World().query(mut(Probe)).run(kernel('bad', { probe: mut(Probe), walls }, body)),
  ).toThrow(message);
});
