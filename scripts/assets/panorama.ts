import { type Raster, paint } from './raster.ts';
import { type Triple, normalize } from './shading.ts';

type Surroundings = (direction: Triple) => Triple;

/** An equirectangular picture, with −Z in the middle, +X to its right and +Y at the top. */
export function paintEquirectangular(width: number, look: Surroundings): Raster {
  return paint(width, width / 2, 4, (u, v) => {
    const azimuth = (u - 0.5) * 2 * Math.PI;
    const radius = Math.sin(v * Math.PI);
    return look([radius * Math.sin(azimuth), Math.cos(v * Math.PI), -radius * Math.cos(azimuth)]);
  });
}

/** WebGPU's faces: `s` runs from −1 to 1 rightwards, and `t` downwards. */
const FACES: readonly ((s: number, t: number) => Triple)[] = [
  (s, t) => [1, -t, -s],
  (s, t) => [-1, -t, s],
  (s, t) => [s, 1, t],
  (s, t) => [s, -1, -t],
  (s, t) => [s, -t, 1],
  (s, t) => [-s, -t, -1],
];

/** Six faces, stacked from the top in the order +X, −X, +Y, −Y, +Z, −Z. */
export function paintCube(side: number, look: Surroundings): Raster {
  return paint(side, side * 6, 2, (u, v) =>
    look(normalize(FACES[Math.floor(v * 6)](u * 2 - 1, ((v * 6) % 1) * 2 - 1))),
  );
}
