import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { findDraws, sortByKey } from './draw-order.ts';

it('sorts like a stable sort, for keys of either sign', async () => {
  const key = fc.oneof(fc.float({ noNaN: true }), fc.constantFrom(0, -0, 1, -1));
  const property = fc.property(fc.array(key), (keys) => {
    const slots = keys.map((_, slot) => slot).reverse();
    const expected = slots.toSorted((a, b) => (keys[a] < keys[b] ? -1 : +(keys[a] > keys[b])));
    expect([...sortByKey(Uint32Array.from(slots), keys)]).toEqual(expected);
  });
  await fc.assert(property, { seed: 1 });
});

it('joins neighbours of one batch into a draw', () => {
  const runs = (splitByKey) =>
    findDraws(Uint32Array.of(0, 1, 2, 3), [...'aaba'], [0, 1, 1, 1], splitByKey).map(
      ({ batch, count }) => batch + count,
    );
  expect([runs(false), runs(true)]).toEqual([
    ['a2', 'b1', 'a1'],
    ['a1', 'a1', 'b1', 'a1'],
  ]);
});
