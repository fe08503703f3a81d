import { noise } from '../../noise.ts';
import { paint, toImage } from '../../raster.ts';
import { gradient, mix, saturate, type Triple } from '../../shading.ts';
import { lathe } from '../shape.ts';
import { coast } from './land.ts';
import type { Piece } from './pieces.ts';

const RADIUS = 4.1;
/** The width that the texture covers. The margin keeps the rim from wrapping round. */
export const CHART_WIDTH = 2.05 * RADIUS;

const FOAM: Triple = [0.96, 1, 1];
const DEPTHS: Triple[] = [
  [0.52, 0.91, 0.85],
  [0.2, 0.75, 0.84],
  [0.13, 0.58, 0.8],
  [0.12, 0.49, 0.76],
];

export function sea(): Piece[] {
  return [
    [
      'Sea',
      lathe(44, [
        [0, -0.3],
        [RADIUS, -0.3],
        [RADIUS, 0],
        [0, 0],
      ]),
    ],
  ];
}

/** The water from above, in sRGB: foam and ripples along the coast, and blue further out. */
export function paintSea(): Promise<Uint8Array> {
  const raster = paint(256, 256, 3, (u, v) => {
    const [x, z] = [(u - 0.5) * CHART_WIDTH, (v - 0.5) * CHART_WIDTH];
    const offshore = Math.hypot(x, z) - coast(Math.atan2(x, z)) + 0.04 * noise(3 * x, 3 * z, 1);
    if (offshore < 0.08) return FOAM;
    const water = gradient(DEPTHS, saturate(offshore / 1.4));
    const ripple = (distance: number, seed: number): boolean =>
      Math.abs(offshore - distance) < Math.min(0.025, 0.1 * noise(1.2 * x, 1.2 * z, seed));
    if (ripple(0.28, 2)) return mix(water, FOAM, 0.8);
    return ripple(0.62, 3) ? mix(water, FOAM, 0.45) : water;
  });
  return toImage(raster).png({ compressionLevel: 9, colours: 128, dither: 0 }).toBuffer();
}
