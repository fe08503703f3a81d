import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Heap, HEAP_LIMIT, SCRATCH_BYTES } from './heap.ts';

it('never overlaps blocks, keeps their bytes as it grows, and takes everything back', async () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 900 })), {
    maxLength: 60,
    size: 'max',
  });
  const property = fc.property(steps, (plan) => {
    const heap = new Heap(() => {});
    const blocks = [];
    plan.forEach(([release, lines], mark) => {
      if (release && blocks.length) {
        const [{ start, bytes }] = blocks.splice(lines % blocks.length, 1);
        return heap.release(start, bytes);
      }
      const block = { start: heap.allocate(lines * 64), bytes: lines * 64, mark };
      new Uint8Array(heap.buffer, block.start, block.bytes).fill(mark);
      blocks.push(block);
    });
    for (const { start, bytes, mark } of blocks) {
      expect(new Uint8Array(heap.buffer, start, bytes).every((byte) => byte === mark)).toBe(true);
      heap.release(start, bytes);
    }
    expect(heap.allocate(1 << 20)).toBe(SCRATCH_BYTES);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it('refuses to pass its limit, and works on', () => {
  const heap = new Heap(() => {});
  expect(() => heap.allocate(HEAP_LIMIT)).toThrow(/at most 2 GiB/);
  expect(heap.allocate(64)).toBe(SCRATCH_BYTES);
});
