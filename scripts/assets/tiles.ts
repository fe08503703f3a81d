import { fractal } from './noise.ts';
import { paint, type Raster } from './raster.ts';
import { scale, smoothstep, type Triple } from './shading.ts';

const SIDE = 256;

const CREAM: Triple = [0.92, 0.87, 0.74];
const COBALT: Triple = [0.012, 0.07, 0.45];
const TEAL: Triple = [0.01, 0.42, 0.44];
const GOLD: Triple = [0.95, 0.5, 0.03];
const CORAL: Triple = [0.8, 0.1, 0.05];

/** Takes a point with 0 ≤ y ≤ x ≤ 1, an eighth of the tile from its centre. Mirrors give the rest. */
type Pattern = (x: number, y: number) => Triple;

/** The colour of the first band whose limit `value` is under. */
function bands(value: number, ...limits: [number, Triple][]): Triple | undefined {
  return limits.find(([limit]) => value < limit)?.[1];
}

const flower: Pattern = (x, y) => {
  const radius = Math.hypot(x, y);
  const petals = radius / (0.4 + 0.42 * Math.abs(Math.cos(4 * Math.atan2(y, x))));
  return (
    bands(radius, [0.13, GOLD], [0.19, CREAM]) ??
    bands(petals, [0.62, COBALT], [0.72, CREAM], [1, COBALT]) ??
    bands(Math.hypot(1 - x, 1 - y), [0.24, GOLD], [0.3, CREAM], [0.38, COBALT]) ??
    CREAM
  );
};

const star: Pattern = (x, y) =>
  bands(Math.hypot(x, y), [0.12, CORAL]) ??
  bands(
    Math.min(x, (x + y) / Math.SQRT2),
    [0.22, CREAM],
    [0.38, GOLD],
    [0.46, COBALT],
    [0.58, CREAM],
  ) ??
  bands(2 - x - y, [0.3, CREAM], [0.38, COBALT]) ??
  TEAL;

const sun: Pattern = (x, y) => {
  const radius = Math.hypot(x, y);
  const rays = radius + 0.3 * Math.abs((((Math.atan2(y, x) * 12) / Math.PI) % 2) - 1) ** 0.9;
  return (
    bands(radius, [0.14, COBALT], [0.22, CREAM], [0.36, CORAL], [0.42, CREAM]) ??
    bands(rays, [0.8, CORAL], [0.9, CREAM]) ??
    bands(Math.hypot(1 - x, 1 - y), [0.26, TEAL], [0.33, CREAM]) ??
    GOLD
  );
};

const clover: Pattern = (x, y) =>
  bands(x + y, [0.2, GOLD], [0.28, COBALT]) ??
  bands(Math.hypot(x - 0.42, y), [0.14, CORAL], [0.3, CREAM], [0.35, COBALT], [0.42, GOLD]) ??
  bands(Math.hypot(x - 0.72, y - 0.72), [0.1, CREAM]) ??
  COBALT;

/** Four glazed tiles, in linear light. */
export function tiles(): Raster[] {
  return [flower, star, sun, clover].map((pattern, seed) =>
    paint(SIDE, SIDE, 3, (u, v) => {
      const [y, x] = [Math.abs(2 * u - 1), Math.abs(2 * v - 1)].sort((a, b) => a - b);
      const glaze = 1 + 0.08 * fractal(u * 5, v * 5, seed, 2);
      return scale(pattern(x, y), glaze * (1 - 0.35 * smoothstep(0.95, 1, x)));
    }),
  );
}
