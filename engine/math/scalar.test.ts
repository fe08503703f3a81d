import { expect, it } from 'vitest';
import { clamp, lerp, remap, smoothstep } from './index.ts';

it('lerps exactly onto both ends, and beyond them', () => {
  expect([lerp(1e20, 0.1, 1), lerp(0.1, 1e20, 0), lerp(2, 4, 1.5)]).toEqual([0.1, 0.1, 5]);
});

it('clamps, and refuses a backwards range', () => {
  expect([-1, 0.5, 2].map((value) => clamp(value, 0, 1))).toEqual([0, 0.5, 1]);
  expect(() => clamp(0, 2, 1)).toThrow(/min must be at most max/);
});

it('remaps and smooths, with an empty range as a step', () => {
  expect([remap(15, 10, 20, 100, 0), remap(30, 10, 20, 0, 1)]).toEqual([50, 2]);
  expect([0, 3, 4, 9].map((value) => smoothstep(2, 6, value))).toEqual([0, 0.15625, 0.5, 1]);
  expect([0, 1, 2].map((value) => smoothstep(1, 1, value))).toEqual([0, 1, 1]);
});
