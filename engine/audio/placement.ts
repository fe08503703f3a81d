import { type ReadonlyVec3, Vec3 } from '../math/index.ts';
import { amount } from './amount.ts';

export interface Ears {
  readonly position: ReadonlyVec3;
  /** Of length 1. */
  readonly right: ReadonlyVec3;
}

export const EARS_AT_ORIGIN: Ears = { position: Vec3.ZERO, right: Vec3.X };

/** How a sound's place changes it. */
export interface Placement {
  readonly gain: number;
  /** From -1, all in the left ear, to 1. */
  readonly pan: number;
}

const UNHEARD: Placement = { gain: 0, pan: 0 };

/**
 * Web Audio's `PannerNode` ignores height when it pans, so in a 2D game every sound would be hard
 * left or hard right. This fades by the same law, and pans by the direction in all three dimensions.
 */
export function place(
  position: ReadonlyVec3,
  falloff: { readonly referenceDistance: number; readonly rolloff: number },
  ears: Ears,
): Placement {
  const offset = position.sub(ears.position);
  const reference = amount(falloff.referenceDistance);
  // Stopping at the reference also keeps a sound that passes close by from leaping between the ears.
  const distance = Math.max(offset.length(), reference);
  const pan = offset.dot(ears.right) / (distance || 1);
  const fading = amount(falloff.rolloff) * (distance - reference);
  const gain = fading === 0 ? 1 : reference / (reference + fading);
  return Number.isFinite(gain + pan) ? { gain, pan } : UNHEARD;
}
