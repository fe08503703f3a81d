import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { sortByKey } from './draw-order.ts';

it('sorts as a stable comparison sort does', async () => {
  const key = fc.oneof(fc.float({ noNaN: true }), fc.constantFrom(0, -0, 1, -1));
  await fc.assert(
    fc.property(fc.array(key), (keys) => {
      const slots = Uint32Array.from(keys.keys());
      sortByKey(slots, Float32Array.from(keys));
      expect([...slots]).toEqual([...keys.keys()].sort((a, b) => keys[a] - keys[b] || 0));
    }),
    { seed: 2 },
  );
});
