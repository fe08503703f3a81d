import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { FreeList } from './free-list.ts';

it('always hands out the lowest gap that fits, as a map of every cell would', async () => {
  const step = fc.record({ free: fc.boolean(), n: fc.integer({ min: 1, max: 24 }) });
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
      const list = new FreeList(100);
      const cells = Array(100).fill('.');
      const held = [];
      for (const { free, n } of steps) {
        if (free && held.length > 0) {
          const [[start, length]] = held.splice(n % held.length, 1);
          list.giveBack(start, length);
          cells.fill('.', start, start + length);
          continue;
        }
        const start = list.take(n);
        expect(start ?? -1).toBe(cells.join('').indexOf('.'.repeat(n)));
        if (start === undefined) continue;
        cells.fill('#', start, start + n);
        held.push([start, n]);
      }
    }),
    { seed: 4 },
  );
});
