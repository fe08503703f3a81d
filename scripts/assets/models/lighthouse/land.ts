import { Vec3 } from '../../../../engine/math/index.ts';
import { hash } from '../../noise.ts';
import { around, lathe, loft, place, type Shape } from '../shape.ts';
import { box, type Piece, placeAll, striped, yaw } from './pieces.ts';

/** The heights of the meadow and of the lighthouse's crag. The sea is at 0. */
export const MEADOW = 0.42;
export const CRAG = 0.55;

/** The distance from the origin to the water, at an angle from +Z towards +X. */
export function coast(angle: number): number {
  return (
    2.8 -
    0.24 * Math.cos(2 * angle - 0.5) -
    0.17 * Math.cos(3 * angle - 1.1) +
    0.08 * Math.sin(5 * angle)
  );
}

function roughen({ points, faces }: Shape, amount: number, seed: number): Shape {
  const shake = (at: number, axis: number): number => amount * (2 * hash(at, axis, seed) - 1);
  return {
    faces,
    points: points.map((point, at) =>
      point.add(new Vec3(shake(at, 0), shake(at, 1) / 4, shake(at, 2))),
    ),
  };
}

export function island(): Piece[] {
  const ring = (inland: number, y: number, roughness: number): Vec3[] =>
    around(28, (angle, side) => {
      const radius = coast(angle) - inland + roughness * (hash(side, 0, 3) - 0.5);
      return new Vec3(radius * Math.sin(angle), y, radius * Math.cos(angle));
    });
  const shape = loft([
    ring(-0.1, -0.04, 0),
    ring(0.34, 0.11, 0.12),
    ring(0.44, MEADOW - 0.11, 0.26),
    ring(0.39, MEADOW - 0.11, 0.26),
    ring(0.48, MEADOW, 0.2),
    [new Vec3(0, MEADOW, 0)],
  ]);
  return striped(shape, ['Sand', 'Rock', 'Grass', 'Grass', 'Grass']);
}

export function crag(): Piece[] {
  const outline: [number, number][] = [
    [1.12, -0.05],
    [1, 0.22],
    [0.88, CRAG - 0.1],
    [0.93, CRAG - 0.1],
    [0.84, CRAG],
    [0, CRAG],
  ];
  const { points, faces } = lathe(10, outline);
  const uneven = points.map((point, at) => {
    const spread = 0.92 + 0.16 * hash(at % 10, at < 20 ? at : 0, 5);
    return point.mul(new Vec3(spread, 1, spread));
  });
  const steps = [0, 1, 2, 3].map((at): Piece => [
    'Sand',
    box([0.3, CRAG + 0.02 - 0.14 * at, 0.14], [0, 0, 0.87 + 0.14 * at]),
  ]);
  return [
    ...striped({ points: uneven, faces }, ['Rock', 'Rock', 'Grass', 'Grass', 'Grass']),
    ...placeAll(steps, { turn: yaw(0.2) }),
  ];
}

export function rock(): Piece[] {
  return [
    [
      'Rock',
      roughen(
        lathe(6, [
          [0.26, -0.12],
          [0.3, 0.1],
          [0.18, 0.28],
          [0, 0.33],
        ]),
        0.05,
        2,
      ),
    ],
  ];
}

export function tree(): Piece[] {
  const tier = (radius: number, y: number, height: number): Piece => [
    'Leaves',
    lathe(7, [
      [0, y],
      [radius, y],
      [0, y + height],
    ]),
  ];
  return [
    [
      'Wood',
      lathe(5, [
        [0.07, -0.02],
        [0.05, 0.24],
      ]),
    ],
    tier(0.38, 0.2, 0.52),
    tier(0.3, 0.47, 0.46),
    tier(0.21, 0.73, 0.4),
  ];
}

/** Flat stones, each at an X and Z. */
export function steppingStones(places: readonly [number, number][]): Piece[] {
  const stone = lathe(5, [
    [0.125, -0.02],
    [0.11, 0.025],
    [0, 0.025],
  ]);
  return places.map(([x, z], at) => {
    const size = 0.85 + 0.35 * hash(at, 0, 9);
    return ['Sand', place(stone, { at: [x, 0, z], size: [size, 1, 1.9 - size] })];
  });
}
