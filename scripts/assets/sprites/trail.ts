import type { Sharp } from 'sharp';
import { PixelCanvas } from './pixel-canvas.ts';

const [WIDTH, HEIGHT] = [256, 128];
const GROUND = 76;
const SKY = [0x5fb4f0, 0x7cc8f5, 0x9edcf7, 0xc5eef5, 0xeafaf0];

/** Every wave has a whole number of turns, so the picture repeats from side to side. */
const wave = (x: number, turns: number, shift = 0): number =>
  Math.sin((x / WIDTH) * turns * 2 * Math.PI + shift);
const speckle = (x: number, y: number): number =>
  Math.abs(Math.sin(x * 12.99 + y * 78.23) * 43758.5) % 1;

/** A country path for the runner. */
export function trail(): Sharp {
  const canvas = new PixelCanvas(WIDTH, HEIGHT);
  canvas.fill(
    (x, y) => SKY[Math.min(Math.max(Math.floor((y - 14 + ((x + y) % 2) * 2) / 10), 0), 4)],
  );
  for (const [x, y] of [
    [30, 30],
    [92, 24],
    [160, 32],
    [215, 26],
  ]) {
    // prettier-ignore
    canvas.stroke([x - 11, y], [x + 12, y], 2.6, 0xffffff).stroke([x - 3, y - 3], [x + 3, y - 2], 4, 0xffffff);
  }
  canvas.fill((x, y) => {
    const ridge = 52 + 7 * Math.asin(wave(x, 4)) + 3 * wave(x, 7, 1);
    if (y < ridge) return undefined;
    return y < 45 + wave(x, 40) ? 0xf4fbff : 0x8fb0e0;
  });
  canvas.fill((x, y) => (y > 64 + 3 * wave(x, 3, 2) + 2 * wave(x, 5) ? 0x7fd0a0 : undefined));
  for (let tree = 0; tree < 12; tree++) {
    const [middle, top] = [
      9 + tree * 21 + Math.round(speckle(tree, 1) * 8),
      50 + Math.round(speckle(tree, 2) * 12),
    ];
    canvas.fill((x, y) => {
      const down = y - top;
      if (down < 0 || Math.abs(x - middle) > down * 0.24 + (down % 5) * 0.45) return undefined;
      return x > middle ? 0x2f8f72 : 0x44ab7e;
    });
  }
  canvas.fill((x, y) => {
    const depth = y - GROUND;
    const fringe = 4 + wave(x, 32) + speckle(x, 0);
    if (depth < 0) return depth === -1 && speckle(x, 3) > 0.8 ? 0x5cc254 : undefined;
    if (depth < fringe) return depth < 1 ? 0xb4ec6c : 0x5cc254;
    if (depth < fringe + 2) return 0x452a3a;
    return speckle(x >> 1, y) > 0.975 ? 0x80505a : 0x5e3a48;
  });
  return canvas.toImage();
}
