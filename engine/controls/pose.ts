import { clamp, Quat, type ReadonlyQuat, type ReadonlyVec3, Vec3 } from '../math/index.ts';

/** A generous bound on the relative error that storing a transform as 32-bit floats leaves. */
export const ROUNDING = 1e-6;

/** Where a camera is, as seen from its target. */
export interface Pose {
  /** Radians anticlockwise from +Z, seen from above. */
  yaw: number;
  /** Radians above the target's level. */
  pitch: number;
  distance: number;
}

export function rotationOf({ yaw, pitch }: Pose): Quat {
  return Quat.fromEuler(yaw, -pitch, 0);
}

export function offsetOf(pose: Pose): Vec3 {
  return rotationOf(pose).rotate(Vec3.Z).scale(pose.distance);
}

/**
 * The pose of a camera at `offset` from its target, and whether `rotation` faces it already.
 * @param slack How far rounding may have moved the offset.
 */
export function readPose(
  offset: ReadonlyVec3,
  rotation: ReadonlyQuat,
  slack: number,
): [pose: Pose, isFacing: boolean] {
  const distance = offset.length();
  // A rotation that agrees is the better witness: it keeps its yaw over the poles, and its
  // precision however far the target is from the origin.
  const [right, back] = [rotation.rotate(Vec3.X), rotation.rotate(Vec3.Z)];
  const faced = {
    yaw: Math.atan2(-right.z, right.x),
    pitch: Math.atan2(back.y, Math.hypot(back.x, back.z)),
    distance,
  };
  if (offsetOf(faced).distance(offset) <= slack) {
    return [faced, rotationOf(faced).angleTo(rotation) <= 4 * ROUNDING];
  }
  const level = Math.hypot(offset.x, offset.z);
  // Keeping the old yaw can miss by twice the level, which must count as facing next time.
  const yaw = level > slack / 4 ? Math.atan2(offset.x, offset.z) : faced.yaw;
  return [{ yaw, pitch: Math.atan2(offset.y, level), distance }, false];
}

/** `wanted`, kept in range. Something within `slack` of the limit that stops it stays `now`. */
export function limit(
  now: number,
  wanted: number,
  min: number,
  max: number,
  slack: number,
): number {
  const allowed = clamp(wanted, min, max);
  return allowed !== wanted && Math.abs(allowed - now) <= slack ? now : allowed;
}
