import { type ReadonlyVec2, Vec2 } from '../vec2.ts';
import { type ReadonlyVec3, Vec3 } from '../vec3.ts';

/**
 * A point as its distance from the Y axis and its height, which makes a round solid a flat shape.
 */
export function toProfile({ x, y, z }: ReadonlyVec3): Vec2 {
  return new Vec2(Math.hypot(x, z), y);
}

/** Swings a point of the profile round the Y axis, to the side that `side` is on. */
export function fromProfile({ x, y }: ReadonlyVec2, side: ReadonlyVec3): Vec3 {
  const distance = Math.hypot(side.x, side.z);
  if (distance === 0) return new Vec3(x, y, 0);
  return new Vec3(side.x * (x / distance), y, side.z * (x / distance));
}
