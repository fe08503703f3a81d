import { lerp } from './shading.ts';

/** A number from 0 up to 1 that depends only on three integers. */
export function hash(x: number, y: number, seed: number): number {
  let bits = Math.imul(x, 0x2c1b3c6d) ^ Math.imul(y, 0x297a2d39) ^ Math.imul(seed + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const SLOPES = Array.from({ length: 64 }, (_, index) => [
  Math.cos((index * Math.PI) / 32) * Math.SQRT2,
  Math.sin((index * Math.PI) / 32) * Math.SQRT2,
]);

const fade = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10);

function corner(x: number, y: number, seed: number, dx: number, dy: number): number {
  const slope = SLOPES[Math.floor(hash(x, y, seed) * SLOPES.length)];
  return slope[0] * dx + slope[1] * dy;
}

/** Gradient noise from −1 to 1, which repeats every `period` units, a whole number. */
export function noise(x: number, y: number, seed: number, period: number = 4096): number {
  const dx = x - Math.floor(x);
  const dy = y - Math.floor(y);
  const x0 = Math.floor(x) - Math.floor(x / period) * period;
  const y0 = Math.floor(y) - Math.floor(y / period) * period;
  const x1 = x0 + 1 === period ? 0 : x0 + 1;
  const y1 = y0 + 1 === period ? 0 : y0 + 1;
  return lerp(
    lerp(corner(x0, y0, seed, dx, dy), corner(x1, y0, seed, dx - 1, dy), fade(dx)),
    lerp(corner(x0, y1, seed, dx, dy - 1), corner(x1, y1, seed, dx - 1, dy - 1), fade(dx)),
    fade(dy),
  );
}

/** Layers of {@link noise}, each twice as fine and about half as strong as the last. */
export function fractal(
  x: number,
  y: number,
  seed: number,
  octaves: number,
  period: number = 4096,
): number {
  let sum = 0;
  for (let octave = 0, size = 1, weight = 0.6; octave < octaves; octave++) {
    // The offset keeps the layers' zeros from lining up as a grid.
    const offset = octave * 0.37;
    sum += weight * noise(x * size + offset, y * size + offset, seed * 16 + octave, period * size);
    size *= 2;
    weight *= 0.54;
  }
  return sum;
}
