import { fractal, hash, noise } from './noise.ts';
import { type Raster, paint } from './raster.ts';
import {
  type Triple,
  gradient,
  lerp,
  mix,
  normalize,
  scale,
  smoothstep,
  toSrgb,
} from './shading.ts';

const SIDE = 512;

/** Where the joints fall in each course, as fractions of the tile. */
const COURSES = [
  [0.04, 0.38, 0.68],
  [0.2, 0.53, 0.86],
  [0.07, 0.33, 0.73],
  [0.19, 0.47, 0.65, 0.9],
  [0.03, 0.35, 0.77],
  [0.22, 0.56, 0.88],
];
const STONE: readonly Triple[] = [
  [0.2, 0.19, 0.19],
  [0.34, 0.28, 0.22],
  [0.42, 0.22, 0.13],
  [0.48, 0.32, 0.19],
  [0.52, 0.42, 0.29],
];
const LAVA: readonly Triple[] = [
  [0, 0, 0],
  [0.1, 0.003, 0],
  [0.7, 0.05, 0.002],
  [1, 0.26, 0.01],
  [1, 0.7, 0.16],
];

interface Surface {
  /** In texels. */
  readonly height: number;
  readonly color: Triple;
  readonly occlusion: number;
  readonly roughness: number;
  readonly heat: number;
}

/** The maps of a tiling stone wall. Colour and emission are in sRGB, and the others are linear. */
export function bricks(): Record<'color' | 'normal' | 'orm' | 'emissive', Raster> {
  const texels = Array.from({ length: SIDE * SIDE }, (_, index) =>
    surface(((index % SIDE) + 0.5) / SIDE, (Math.floor(index / SIDE) + 0.5) / SIDE),
  );
  const at = (u: number, v: number): Surface =>
    texels[Math.floor(wrap(v) * SIDE) * SIDE + Math.floor(wrap(u) * SIDE)];
  const step = 1 / SIDE;
  return {
    color: paint(SIDE, SIDE, 1, (u, v) => toSrgb(at(u, v).color)),
    normal: paint(SIDE, SIDE, 1, (u, v) => {
      // +Y is up the picture, while v runs down it.
      const x = at(u - step, v).height - at(u + step, v).height;
      const y = at(u, v + step).height - at(u, v - step).height;
      return mix(normalize([x, y, 2]), [1, 1, 1], 0.5);
    }),
    orm: paint(SIDE, SIDE, 1, (u, v) => [at(u, v).occlusion, at(u, v).roughness, 0]),
    emissive: paint(SIDE, SIDE, 1, (u, v) =>
      toSrgb(scale(gradient(LAVA, at(u, v).heat), smoothstep(0, 0.1, at(u, v).heat))),
    ),
  };
}

const wrap = (x: number): number => x - Math.floor(x);

function surface(u: number, v: number): Surface {
  const tiled = (cells: number, seed: number, octaves: number): number =>
    fractal(u * cells, v * cells, seed, octaves, cells);
  const { id, x, y, inset } = findBlock(u + 0.009 * tiled(7, 1, 2), v + 0.009 * tiled(7, 2, 2));
  const random = (seed: number): number => hash(id, 0, seed);

  const edge = inset - 2.6 - 9 * Math.max(0, tiled(16, 3, 3) - 0.1);
  const stone = smoothstep(-0.8, 1.5, edge);
  const bevel = 1 - (1 - smoothstep(-4, 13, edge)) ** 2;
  const crackLine = y * (random(4) - 0.5) * 1.6 + x + (random(5) - 0.5) * 50 + 15 * tiled(14, 4, 3);
  const crackDistance = random(6) < 0.27 ? Math.abs(crackLine) : Infinity;
  const crack = smoothstep(2.6, 0.3, crackDistance);
  const strata = tiled(5, 10 + id, 4);
  const flakes = smoothstep(0.04, 0.12, strata);
  const pits = smoothstep(0.52, 0.8, noise(u * 80, v * 80, 5, 80) + 0.4 * tiled(6, 6, 1) - 0.12);
  const grain = tiled(110, 7, 2);
  const tilt = (random(1) - 0.5) * x * 0.04 + (random(2) - 0.5) * y * 0.06;
  const face = 8 + tilt + 2.6 * tiled(10, 8, 2) + 0.8 * flakes - 1.1 * pits;

  const hue = gradient(STONE, random(3) + 0.4 * tiled(8, 40 + id, 4));
  const wear = 0.16 * smoothstep(9, 2, edge);
  const tone = 0.8 + 0.2 * random(7) + 0.35 * tiled(22, 9, 4) + 0.25 * grain + 0.07 * flakes + wear;
  const mortar = scale([0.11, 0.095, 0.08], 1 + 0.9 * grain);

  const gap = Math.max(0, Math.min(edge + 2.2, crackDistance + 0.8));
  const molten = smoothstep(-0.06, 0.3, tiled(3, 14, 1));
  const core = 0.72 * smoothstep(4.5, 0, gap) + 0.28 * smoothstep(13, 0, gap);
  return {
    height: face * bevel - 2.5 * crack * stone,
    color: mix(mortar, scale(hue, tone * (1 - 0.3 * pits) * (1 - 0.75 * crack)), stone),
    occlusion: lerp(0.35, 1, smoothstep(-4, 8, edge)) * (1 - 0.5 * crack) * (1 - 0.2 * pits),
    roughness: lerp(
      0.95,
      0.52 + 0.2 * random(8) + 0.25 * tiled(22, 9, 2) + 0.2 * pits,
      stone * (1 - crack),
    ),
    heat: molten * core * (0.92 + 0.45 * tiled(30, 15, 2)),
  };
}

/** The block under a point, with the point's offset from its middle and depth inside it, in texels. */
function findBlock(u: number, v: number): { id: number; x: number; y: number; inset: number } {
  // The tile's edge falls in the middle of a course, where lossy coding hides best.
  const rows = wrap(v + 0.5 / COURSES.length) * COURSES.length;
  const course = Math.floor(rows);
  const joints = [...COURSES[course], COURSES[course][0] + 1];
  const along = joints[0] + wrap(u - joints[0]);
  const index = joints.findLastIndex((joint) => joint <= along);
  const halfWidth = ((joints[index + 1] - joints[index]) * SIDE) / 2;
  const halfHeight = SIDE / COURSES.length / 2;
  const x = (along - joints[index]) * SIDE - halfWidth;
  const y = (rows - course - 0.5) * 2 * halfHeight;
  const corner = 11;
  const dx = Math.abs(x) - halfWidth + corner;
  const dy = Math.abs(y) - halfHeight + corner;
  const outside = Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0);
  return { id: course * 4 + index, x, y, inset: corner - outside };
}
