/** A {@link Vec3} that cannot be changed in place. */
export type ReadonlyVec3 = Readonly<Omit<Vec3, 'set'>>;

/**
 * A point or direction in 3D: +X is right, +Y is up and -Z is forward. Every method but `set`
 * leaves it alone and returns a new value.
 */
export class Vec3 {
  static readonly ZERO: ReadonlyVec3 = /* @__PURE__ */ Object.freeze(new Vec3(0, 0, 0));
  static readonly ONE: ReadonlyVec3 = /* @__PURE__ */ Object.freeze(new Vec3(1, 1, 1));
  static readonly X: ReadonlyVec3 = /* @__PURE__ */ Object.freeze(new Vec3(1, 0, 0));
  static readonly Y: ReadonlyVec3 = /* @__PURE__ */ Object.freeze(new Vec3(0, 1, 0));
  static readonly Z: ReadonlyVec3 = /* @__PURE__ */ Object.freeze(new Vec3(0, 0, 1));

  declare x: number;
  declare y: number;
  declare z: number;

  constructor(x = 0, y = 0, z = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Overwrites all three coordinates in place. */
  set(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  clone(): Vec3 {
    return new Vec3(this.x, this.y, this.z);
  }

  add(other: ReadonlyVec3): Vec3 {
    return new Vec3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  sub(other: ReadonlyVec3): Vec3 {
    return new Vec3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  scale(factor: number): Vec3 {
    return new Vec3(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other: ReadonlyVec3): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** A vector at right angles to both, by the right-hand rule. */
  cross(other: ReadonlyVec3): Vec3 {
    const { x, y, z } = this;
    return new Vec3(
      y * other.z - z * other.y,
      z * other.x - x * other.z,
      x * other.y - y * other.x,
    );
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  distance(other: ReadonlyVec3): number {
    return this.sub(other).length();
  }

  /** The same direction with length 1. Zero stays zero. */
  normalize(): Vec3 {
    return this.scale(1 / (this.length() || 1));
  }

  /** This vector at `t` = 0, `other` at 1, and the line between them. */
  lerp(other: ReadonlyVec3, t: number): Vec3 {
    return this.add(other.sub(this).scale(t));
  }
}
