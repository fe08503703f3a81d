import { type ReadonlyVec3, Vec3 } from './vec3.ts';

/** A {@link Quat} that cannot be changed in place. */
export type ReadonlyQuat = Readonly<Omit<Quat, 'set'>>;

/**
 * A rotation in 3D, stored as a unit quaternion. Angles are in radians, anticlockwise when the
 * axis points at you.
 */
export class Quat {
  /** No rotation. */
  static readonly IDENTITY: ReadonlyQuat = /* @__PURE__ */ Object.freeze(new Quat());

  declare x: number;
  declare y: number;
  declare z: number;
  declare w: number;

  constructor(x = 0, y = 0, z = 0, w = 1) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** A turn about `axis`, which may have any length. A zero axis gives no rotation. */
  static fromAxisAngle(axis: ReadonlyVec3, angle: number): Quat {
    const length = axis.length();
    if (length === 0) return new Quat();
    const sine = Math.sin(angle / 2) / length;
    return new Quat(axis.x * sine, axis.y * sine, axis.z * sine, Math.cos(angle / 2));
  }

  static fromRotationX(angle: number): Quat {
    return new Quat(Math.sin(angle / 2), 0, 0, Math.cos(angle / 2));
  }

  static fromRotationY(angle: number): Quat {
    return new Quat(0, Math.sin(angle / 2), 0, Math.cos(angle / 2));
  }

  static fromRotationZ(angle: number): Quat {
    return new Quat(0, 0, Math.sin(angle / 2), Math.cos(angle / 2));
  }

  /** The rotation that points -Z along `direction` and keeps +Y as near to `up` as it can. */
  static lookingTo(direction: ReadonlyVec3, up: ReadonlyVec3 = Vec3.Y): Quat {
    if (direction.length() === 0) return new Quat();
    const back = direction.normalize().scale(-1);
    let right = up.normalize().cross(back);
    // Looking along `up` leaves the roll open, so any perpendicular will do.
    if (right.length() < 1e-6) right = back.cross(Math.abs(back.z) < 0.9 ? Vec3.Z : Vec3.X);
    right = right.normalize();
    return fromAxes(right, back.cross(right), back);
  }

  /** Overwrites all four numbers in place. */
  set(x: number, y: number, z: number, w: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  clone(): Quat {
    return new Quat(this.x, this.y, this.z, this.w);
  }

  /** The rotation that applies `first`, then this one. */
  mul(first: ReadonlyQuat): Quat {
    const { x, y, z, w } = this;
    return new Quat(
      w * first.x + x * first.w + y * first.z - z * first.y,
      w * first.y - x * first.z + y * first.w + z * first.x,
      w * first.z + x * first.y - y * first.x + z * first.w,
      w * first.w - x * first.x - y * first.y - z * first.z,
    );
  }

  /** The rotation that undoes this one. */
  inverse(): Quat {
    return new Quat(-this.x, -this.y, -this.z, this.w);
  }

  /** Removes the drift from unit length that many multiplications leave. */
  normalize(): Quat {
    const { x, y, z, w } = this;
    const length = Math.sqrt(x * x + y * y + z * z + w * w);
    return length === 0 ? new Quat() : new Quat(x / length, y / length, z / length, w / length);
  }

  /** Turns a vector by this rotation. */
  rotate(vector: ReadonlyVec3): Vec3 {
    const axis = new Vec3(this.x, this.y, this.z);
    const twice = axis.cross(vector).scale(2);
    return vector.add(twice.scale(this.w)).add(axis.cross(twice));
  }
}

/** Builds from whichever of w, x, y and z is largest, since the others can be near zero. */
function fromAxes(x: Vec3, y: Vec3, z: Vec3): Quat {
  const trace = x.x + y.y + z.z;
  const largest = Math.max(trace, x.x, y.y, z.z);
  if (largest === trace) return new Quat(y.z - z.y, z.x - x.z, x.y - y.x, 1 + trace).normalize();
  const diagonal = 1 + 2 * largest - trace;
  if (largest === x.x) return new Quat(diagonal, x.y + y.x, z.x + x.z, y.z - z.y).normalize();
  if (largest === y.y) return new Quat(x.y + y.x, diagonal, y.z + z.y, z.x - x.z).normalize();
  return new Quat(z.x + x.z, y.z + z.y, diagonal, x.y - y.x).normalize();
}
