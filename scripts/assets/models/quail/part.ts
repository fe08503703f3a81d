import { Color, type ReadonlyVec3, smoothstep } from '../../../../engine/math/index.ts';
import { mirror, type Shape } from '../shape.ts';
import type { Joint, Side } from './skeleton.ts';

export type Weights = readonly (readonly [Joint, number])[];

/** A piece of the quail's mesh. */
export interface Part {
  readonly shape: Shape;
  readonly color: (point: ReadonlyVec3, band: number) => Color;
  readonly weights: (point: ReadonlyVec3) => Weights;
}

export const PALETTE = {
  orange: Color.hex('#f58a2a'),
  chestnut: Color.hex('#c8501e'),
  cocoa: Color.hex('#7e2f1a'),
  cream: Color.hex('#fff1d2'),
  buff: Color.hex('#ffcf85'),
  blush: Color.hex('#ff8f7d'),
  gold: Color.hex('#ffb01f'),
  plum: Color.hex('#47203a'),
  ink: Color.hex('#170d14'),
  teal: Color.hex('#10b0b4'),
  deepTeal: Color.hex('#088396'),
};

/** One colour where `value` is `from`, easing to another where it is `to`. */
export function fade(a: Color, b: Color, from: number, to: number, value: number): Color {
  return a.mix(b, smoothstep(0, 1, (value - from) / (to - from)));
}

export const rigid = (joint: Joint) => (): Weights => [[joint, 1]];

/** One joint where `value` is `from`, easing to another where it is `to`. */
export function blend(a: Joint, b: Joint, from: number, to: number, value: number): Weights {
  // Weights in 256ths sum to exactly 1 as floats.
  const share = Math.round(256 * smoothstep(0, 1, (value - from) / (to - from))) / 256;
  return [
    [a, 1 - share],
    [b, share],
  ];
}

/** Takes parts that are shaped for the left, and adds their reflections. */
export function bothSides(parts: (side: Side) => Part[]): Part[] {
  return [...parts('L'), ...parts('R').map((part) => ({ ...part, shape: mirror(part.shape) }))];
}
