import { clamp } from '../math/index.ts';

export const FEWEST_PIXELS = 8;
export const MOST_PIXELS = 256;

/** Spare texels keep an edge crisp wherever it falls between pixels. Text up to this size needs more. */
const SMALL = 32;

/**
 * The size at which to draw glyphs for text that is `shown` pixels in size on the screen. Sizes are
 * half an octave apart, so that texts share glyphs and a zoom needs few new ones.
 * @param current Is kept if it is one step too large, so that a wobbling size settles.
 */
export function resolutionFor(shown: number, current = 0): number {
  const needed = Math.max(shown * 1.4, Math.min(shown, SMALL) * 2) || 0;
  const step = Math.ceil(Math.log2(clamp(needed, FEWEST_PIXELS, MOST_PIXELS)) * 2 - 0.01);
  const pixels = Math.round(2 ** (step / 2));
  return current > pixels && current < pixels * 1.5 ? current : pixels;
}
