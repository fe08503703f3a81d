import { Vec3 } from '../../../../engine/math/index.ts';

// Each joint's parent, and its place in the model. None is turned at rest. The quail's left is +X.
const SKELETON = {
  Hips: [undefined, 0, 0.3, 0],
  Chest: ['Hips', 0, 0.4, 0.02],
  Head: ['Chest', 0, 0.55, 0.06],
  'Eye.L': ['Head', 0.1, 0.672, 0.25],
  'Eye.R': ['Head', -0.1, 0.672, 0.25],
  Plume: ['Head', 0, 0.83, 0.09],
  PlumeTip: ['Plume', 0, 0.94, 0.1],
  'Wing.L': ['Chest', 0.235, 0.45, 0.07],
  'Wing.R': ['Chest', -0.235, 0.45, 0.07],
  Scarf: ['Chest', 0.1, 0.56, -0.12],
  Tail: ['Hips', 0, 0.39, -0.24],
  'Thigh.L': ['Hips', 0.105, 0.27, 0.01],
  'Shin.L': ['Thigh.L', 0.105, 0.145, -0.055],
  'Foot.L': ['Shin.L', 0.105, 0.026, 0],
  'Thigh.R': ['Hips', -0.105, 0.27, 0.01],
  'Shin.R': ['Thigh.R', -0.105, 0.145, -0.055],
  'Foot.R': ['Shin.R', -0.105, 0.026, 0],
} as const;

export type Joint = keyof typeof SKELETON;
export type Side = 'L' | 'R';

/** Parents come before their children. */
export const JOINTS = Object.keys(SKELETON) as Joint[];

/** From the ankle to the end of the middle toe. */
export const TOE_LENGTH = 0.115;

export const parentOf = (joint: Joint): Joint | undefined => SKELETON[joint][0];

export function restPosition(joint: Joint): Vec3 {
  const [, x, y, z] = SKELETON[joint];
  return new Vec3(x, y, z);
}

/** Where a joint rests, measured from its parent. */
export function restOffset(joint: Joint): Vec3 {
  const parent = parentOf(joint);
  return restPosition(joint).sub(parent ? restPosition(parent) : Vec3.ZERO);
}
