import { Color, Quat, Vec3 } from '../../../../engine/math/index.ts';
import { place, tube } from '../shape.ts';
import { type Aim, spot, withBib } from './ellipsoid.ts';
import { blend, bothSides, fade, PALETTE, type Part, rigid } from './part.ts';
import type { Side } from './skeleton.ts';

const SKULL = { centre: new Vec3(0, 0.66, 0.07), radii: new Vec3(0.225, 0.19, 0.205) };
/** A heart, with its dip between the eyes. */
const FACE = [0.3, 0.62, 0.82, 0.95, 1.02, 1.05, 1.08, 1.08, 1.04, 1, 1];

function skull(): Part {
  const { cream, orange, chestnut } = PALETTE;
  return {
    shape: withBib(SKULL, [0, 0], FACE, 6, 3),
    color: ({ y }, band) => (band >= 6 ? cream : fade(orange, chestnut, 0.62, 0.88, y)),
    weights: ({ y }) => blend('Chest', 'Head', 0.44, 0.54, y),
  };
}

function eye(side: Side): Part[] {
  const { ink, chestnut } = PALETTE;
  const weights = rigid(`Eye.${side}`);
  // The right eye is a reflection, but its glints have to face the same light.
  const towardsLight = side === 'L' ? 1 : -1;
  const glint = (aim: Aim, sides: number, size: number): Part => ({
    shape: spot(
      SKULL,
      aim,
      sides,
      [size, size * 1.18],
      [
        [1, 0.052],
        [0, 0.066],
      ],
    ),
    color: () => Color.WHITE,
    weights,
  });
  return [
    {
      shape: spot(
        SKULL,
        [0.47, 0.08],
        14,
        [0.2, 0.29],
        [
          [1, -0.012],
          [0.86, 0.035],
          [0.52, 0.05],
          [0, 0.052],
        ],
      ),
      color: ({ y }, band) => (band === 1 ? fade(ink, chestnut, 0.67, 0.6, y) : ink),
      weights,
    },
    glint([0.47 + 0.05 * towardsLight, 0.18], 8, 0.07),
    glint([0.47 - 0.07 * towardsLight, -0.03], 6, 0.032),
  ];
}

function cheek(): Part {
  return {
    shape: spot(
      SKULL,
      [0.74, -0.27],
      10,
      [0.16, 0.12],
      [
        [1, 0.002],
        [0, 0.012],
      ],
    ),
    color: () => PALETTE.blush,
    weights: rigid('Head'),
  };
}

function beak(): Part[] {
  const { gold, orange, chestnut } = PALETTE;
  const upper = tube(
    8,
    [
      [0.646, 0.255, 0.031],
      [0.644, 0.298, 0.026],
      [0.633, 0.33, 0.013],
      [0.619, 0.346, 0],
    ],
    1.5,
  );
  const lower = tube(
    6,
    [
      [0.62, 0.25, 0.022],
      [0.608, 0.29, 0.016],
      [0.604, 0.315, 0],
    ],
    1.6,
  );
  return [
    { shape: upper, color: ({ z }) => fade(gold, orange, 0.28, 0.36, z), weights: rigid('Head') },
    { shape: lower, color: () => orange.mix(chestnut, 0.4), weights: rigid('Head') },
  ];
}

function plume(): Part {
  const path: [number, number, number][] = [
    [0.83, 0.09, 0.02],
    [0.89, 0.08, 0.015],
    [0.942, 0.094, 0.021],
    [0.974, 0.128, 0.034],
    [0.978, 0.174, 0.046],
    [0.96, 0.213, 0.046],
    [0.938, 0.238, 0.031],
    [0.927, 0.248, 0],
  ];
  return {
    // It curls a little to one side, so that it is a teardrop from the front too.
    shape: place(tube(8, path), { at: [0.04, 0, 0.01], turn: Quat.fromRotationY(-0.45) }),
    color: ({ z }) => fade(PALETTE.cocoa, PALETTE.plum, 0.08, 0.17, z),
    weights: ({ y, z }) => blend('Plume', 'PlumeTip', 0.96, 1.1, y + z),
  };
}

export function head(): Part[] {
  return [skull(), ...bothSides((side) => [...eye(side), cheek()]), ...beak(), plume()];
}
