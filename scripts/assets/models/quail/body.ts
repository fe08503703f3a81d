import { Quat, type ReadonlyVec3, Vec3 } from '../../../../engine/math/index.ts';
import type { Triple } from '../../shading.ts';
import { lathe, place, type Shape } from '../shape.ts';
import { type Aim, spot, withBib } from './ellipsoid.ts';
import { blend, bothSides, fade, PALETTE, type Part, rigid, type Weights } from './part.ts';
import type { Side } from './skeleton.ts';

const TRUNK = { centre: new Vec3(0, 0.365, 0), radii: new Vec3(0.275, 0.23, 0.305) };
const BELLY = [0.95, 0.93, 0.9, 0.86, 0.84, 0.84, 0.86, 0.88, 0.9, 0.9];
const SPECKLES: Aim[] = [
  [-0.36, 0.02],
  [0, -0.02],
  [0.36, 0.02],
  [-0.19, -0.28],
  [0.19, -0.28],
];

const trunkWeights = ({ y }: ReadonlyVec3): Weights => blend('Hips', 'Chest', 0.24, 0.5, y);

function trunk(): Part[] {
  const { cream, buff, orange, chestnut } = PALETTE;
  return [
    {
      shape: withBib(TRUNK, [0, -0.2], BELLY, 8, 3),
      color: ({ y, z }, band) =>
        band >= 8 ? fade(cream, buff, 0.42, 0.12, y) : fade(orange, chestnut, 0.35, 0.95, y - z),
      weights: trunkWeights,
    },
    ...SPECKLES.map((aim) => ({
      shape: spot(
        TRUNK,
        aim,
        6,
        [0.05, 0.08],
        [
          [1, -0.002],
          [0, 0.004],
        ],
      ),
      color: () => orange,
      weights: trunkWeights,
    })),
  ];
}

/** A plump feather whose root is at `at`, pointing up and flat in Z until it is turned. */
function feather(sides: number, at: Triple, turn: Quat, size: Triple): Shape {
  const outline: [number, number][] = [
    [0, 0],
    [0.75, 0.22],
    [1, 0.62],
    [0.72, 0.91],
    [0, 1],
  ];
  return place(lathe(sides, outline), { at, turn, size });
}

function wing(side: Side): Part[] {
  const { chestnut, cocoa } = PALETTE;
  const weights = rigid(`Wing.${side}`);
  const swept = (droop: number, flare: number): Quat =>
    Quat.fromRotationY(Math.PI / 2 - flare).mul(Quat.fromRotationZ(-Math.PI / 2 - droop));
  return [
    {
      shape: feather(8, [0.245, 0.455, 0.115], swept(0.5, 0.16), [0.095, 0.24, 0.045]),
      color: () => chestnut,
      weights,
    },
    ...[0.18, 0.5, 0.82].map((droop, at) => ({
      shape: feather(4, [0.262, 0.43, 0.05], swept(droop, 0.08), [0.048, 0.27 - 0.03 * at, 0.022]),
      color: ({ z }: ReadonlyVec3) => fade(chestnut, cocoa, 0, -0.16, z),
      weights,
    })),
  ];
}

function tail(): Part[] {
  const { chestnut, cocoa } = PALETTE;
  return [-0.5, 0, 0.5].map((spread) => ({
    shape: feather(6, [0, 0.37, -0.22], Quat.fromEuler(0, spread ? -0.95 : -0.72, spread), [
      0.066,
      spread ? 0.26 : 0.3,
      0.042,
    ]),
    color: ({ z }) => fade(chestnut, cocoa, -0.26, -0.42, z),
    weights: ({ z }) => blend('Hips', 'Tail', -0.2, -0.32, z),
  }));
}

function scarf(): Part[] {
  const { teal, deepTeal } = PALETTE;
  const band = lathe(16, [
    [0.17, -0.05],
    [0.218, -0.032],
    [0.222, 0.006],
    [0.165, 0.04],
  ]);
  const end = (turn: Quat, length: number): Part => ({
    shape: feather(6, [0.085, 0.565, -0.11], turn, [0.02, length, 0.046]),
    color: ({ z }) => fade(deepTeal, teal, -0.12, -0.22, z),
    weights: ({ z }) => blend('Chest', 'Scarf', -0.1, -0.18, z),
  });
  return [
    {
      shape: place(band, { at: [0, 0.545, 0.055], turn: Quat.fromRotationX(0.2) }),
      color: ({ y, z }) => fade(deepTeal, teal, 0.5, 0.56, y + 0.2 * z),
      weights: rigid('Chest'),
    },
    end(Quat.fromEuler(-0.45, -1.05, 0), 0.2),
    end(Quat.fromEuler(-0.95, -1.55, 0), 0.17),
  ];
}

export function body(): Part[] {
  return [...trunk(), ...bothSides(wing), ...tail(), ...scarf()];
}
