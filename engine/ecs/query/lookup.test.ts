import { expect, it } from 'vitest';
import { anyOf, component, f32, kernel, mut, World } from '../../headless.ts';

const A = component('A', f32());
const B = component('B', f32());

it('passes whichever of anyOf an entity has', () => {
  const world = new World();
  world.spawnBatch([A(1), B(2), [A(3), B(4)], []]);
  const rows = [];
  world.query(anyOf(A, mut(B))).each((a, b) => rows.push([a?.value, b?.value]));
  expect(rows).toEqual([
    [1, undefined],
    [undefined, 2],
    [3, 4],
  ]);
});

it('gets many rows, or none if one does not match', () => {
  const world = new World();
  const [x, y, z] = world.spawnBatch([A(1), A(2), B]);
  expect(
    world
      .query(A)
      .getMany([y, x])
      .map(([a]) => a.value),
  ).toEqual([2, 1]);
  expect(world.query(A).getMany([x, z])).toBeUndefined();
});

it('yields each combination once', () => {
  const world = new World();
  world.spawnBatch([A(1), A(2), A(3), [A(4), B]]);
  const groups = (size) =>
    [...world.query(A).combinations(size)].map((rows) => rows.map(([a]) => a.value).join(''));
  expect(groups()).toEqual(['12', '13', '14', '23', '24', '34']);
  expect([groups(3), groups(4), groups(5)]).toEqual([['123', '124', '134', '234'], ['1234'], []]);
});

it('slices across tables at all three speeds', () => {
  const world = new World();
  world.spawnBatch([A(0), A(1), A(2), [A(3), B], [A(4), B]]);
  const all = world.query(mut(A));
  const middle = all.slice(1, 4);
  middle.each((a) => (a.value += 10));
  for (const [a] of middle.chunks()) a.value.forEach((value, row) => (a.value[row] = value + 100));
  middle.run(kernel('add', { a: mut(A) }, ({ a }) => (a.value = a.value.add(1000))));
  expect([...all].map(([a]) => a.value)).toEqual([0, 1111, 1112, 1113, 4]);
  expect([middle.count, all.slice(4).count, all.slice(9, 12).count]).toEqual([3, 1, 0]);
  expect(() => all.slice(-1)).toThrow(/whole numbers/);
});
