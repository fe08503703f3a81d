import type { Sharp } from 'sharp';
import { PixelCanvas, type Point } from './pixel-canvas.ts';

const SIDE = 32;
const [COLUMNS, ROWS] = [4, 2];
const PALETTE = {
  o: 0xf5822a,
  l: 0xffa94d,
  s: 0xc2571f,
  w: 0xfff4e0,
  k: 0x2b1b2e,
  p: 0xff9aa2,
  b: 0x5b3140,
  t: 0x2fb8c9,
  d: 0x1d7f9e,
};

const HEAD = [
  '.b....b......',
  '.bb...bb.....',
  '.opo..sss....',
  '.oppollll....',
  '.oolllllll...',
  'ooooooookoo..',
  'soooooookoook',
  'wwoooowwwwwww',
  '.wwwwwwwwww..',
  '..swwwwww....',
];

/** One leg through the cycle: the angles of its thigh and shin, in degrees forwards of straight down. */
const STRIDE = [[40, 20], [15, -15], [-25, -40], [-50, -80], [-30, -115], [15, -85], [65, -25], [70, 35]]; // prettier-ignore
/** How far the hips sink in each frame of one step. */
const BOB = [-1, 0, -1, -2];

function reach([x, y]: Point, degrees: number, length: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [x + Math.sin(angle) * length, y + Math.cos(angle) * length];
}

function pose(frame: number): PixelCanvas {
  const canvas = new PixelCanvas(SIDE, SIDE);
  const { o, s, w, b, k, t, d } = PALETTE;
  const bob = BOB[frame % 4];
  const hip: Point = [16, 21.5 + bob];
  const neck: Point = [18, 15.5 + bob];
  const limbs = (step: number, fur: number): void => {
    const [thigh, shin] = STRIDE[step % 8];
    const knee = reach(hip, thigh, 4.4);
    const ankle = reach(knee, shin, 4.2);
    canvas.stroke(hip, knee, 1.5, fur).stroke(knee, ankle, 1.1, fur);
    canvas.stroke(ankle, reach(ankle, shin + 80, 1.8), 1.1, b);
    const swing = -65 * Math.cos(((step + 0.5) * Math.PI) / 4) - 10;
    const shoulder = reach(neck, -20, 1);
    const elbow = reach(shoulder, swing, 3.6);
    const paw = reach(elbow, swing + 85, 3);
    canvas.stroke(shoulder, elbow, 1.1, fur).stroke(elbow, paw, 1, fur).stroke(paw, paw, 1.2, b);
  };
  const wave = (along: number): number => Math.sin((frame * Math.PI) / 2 - along * 3);

  limbs(frame + 4, s);
  for (let along = 0; along <= 1; along += 0.1) {
    const point: Point = [14 - along * 10.5, hip[1] - 1 - along * 3 + wave(along) * along * 1.3];
    canvas.stroke(point, point, 1.1 + 1.7 * Math.sin(along ** 1.4 * 3), along > 0.75 ? w : o);
  }
  for (let along = 0; along <= 1; along += 0.1) {
    const point: Point = [15 - along * 7, neck[1] - 1.5 - along * 2 + wave(along * 2) * along];
    canvas.stroke(point, point, 1, d);
  }
  canvas.stroke(hip, neck, 2.7, o).stroke(reach(hip, 110, 1.8), reach(neck, 70, 1.8), 1.2, w);
  limbs(frame, o);
  canvas.stamp([14, 4 + bob], HEAD, PALETTE);
  canvas.stroke([15.5, 14.2 + bob], [21, 14.9 + bob], 1.1, t);
  return canvas.outline(k);
}

/** A fox's run cycle, facing right. */
export function runner(): Sharp {
  const poses = Array.from({ length: COLUMNS * ROWS }, (_, frame) => pose(frame));
  return new PixelCanvas(SIDE * COLUMNS, SIDE * ROWS)
    .fill((x, y) =>
      poses[Math.floor(y / SIDE) * COLUMNS + Math.floor(x / SIDE)].at(x % SIDE, y % SIDE),
    )
    .toImage();
}
