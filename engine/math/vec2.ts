/** A {@link Vec2} that cannot be changed in place. */
export type ReadonlyVec2 = Readonly<Omit<Vec2, 'set'>>;

/** A point or direction in 2D. Every method but `set` leaves it alone and returns a new value. */
export class Vec2 {
  static readonly ZERO: ReadonlyVec2 = /* @__PURE__ */ Object.freeze(new Vec2(0, 0));
  static readonly ONE: ReadonlyVec2 = /* @__PURE__ */ Object.freeze(new Vec2(1, 1));
  static readonly X: ReadonlyVec2 = /* @__PURE__ */ Object.freeze(new Vec2(1, 0));
  static readonly Y: ReadonlyVec2 = /* @__PURE__ */ Object.freeze(new Vec2(0, 1));

  declare x: number;
  declare y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  /** The unit vector `angle` radians anticlockwise from +X. */
  static fromAngle(angle: number): Vec2 {
    return new Vec2(Math.cos(angle), Math.sin(angle));
  }

  /** Overwrites both coordinates in place. */
  set(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  clone(): Vec2 {
    return new Vec2(this.x, this.y);
  }

  add(other: ReadonlyVec2): Vec2 {
    return new Vec2(this.x + other.x, this.y + other.y);
  }

  sub(other: ReadonlyVec2): Vec2 {
    return new Vec2(this.x - other.x, this.y - other.y);
  }

  scale(factor: number): Vec2 {
    return new Vec2(this.x * factor, this.y * factor);
  }

  dot(other: ReadonlyVec2): number {
    return this.x * other.x + this.y * other.y;
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  distance(other: ReadonlyVec2): number {
    return this.sub(other).length();
  }

  /** The same direction with length 1. Zero stays zero. */
  normalize(): Vec2 {
    return this.scale(1 / (this.length() || 1));
  }

  /** This vector at `t` = 0, `other` at 1, and the line between them. */
  lerp(other: ReadonlyVec2, t: number): Vec2 {
    return this.add(other.sub(this).scale(t));
  }

  /** Radians anticlockwise from +X, between -π and π. */
  angle(): number {
    return Math.atan2(this.y, this.x);
  }
}
