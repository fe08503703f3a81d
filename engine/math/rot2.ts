import { type ReadonlyVec2, Vec2 } from './vec2.ts';

/**
 * A rotation in 2D that never changes. Unlike a bare angle it wraps round, so blending and
 * comparing always take the short way.
 *
 * @example
 * const heading = new Rot2(3).slerp(new Rot2(-3), 0.5);
 * const forward = heading.rotate(Vec2.X);
 */
export class Rot2 {
  /** No rotation. */
  static readonly IDENTITY: Rot2 = /* @__PURE__ */ Object.freeze(new Rot2());

  /** The cosine of the angle. */
  readonly cos: number;
  /** The sine of the angle. */
  readonly sin: number;

  /** @param angle Radians anticlockwise. Default 0. */
  constructor(angle = 0) {
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
  }

  /**
   * The shortest turn from one direction to another. Any lengths will do; zero gives no rotation.
   */
  static fromRotationArc(from: ReadonlyVec2, to: ReadonlyVec2): Rot2 {
    return new Rot2(from.angleTo(to));
  }

  /** Radians anticlockwise, from -π to π. */
  angle(): number {
    return Math.atan2(this.sin, this.cos);
  }

  /** The shortest turn from this rotation to `other`: radians anticlockwise, from -π to π. */
  angleTo(other: Rot2): number {
    return this.inverse().mul(other).angle();
  }

  /** Both rotations, one after the other. */
  mul(other: Rot2): Rot2 {
    return new Rot2(this.angle() + other.angle());
  }

  /** The rotation that undoes this one. */
  inverse(): Rot2 {
    return new Rot2(0 - this.angle());
  }

  /** Turns a vector by this rotation. */
  rotate({ x, y }: ReadonlyVec2): Vec2 {
    return new Vec2(x * this.cos - y * this.sin, x * this.sin + y * this.cos);
  }

  /** This rotation at `t` = 0 and `other` at 1, turning the short way at a steady rate. */
  slerp(other: Rot2, t: number): Rot2 {
    return new Rot2(this.angle() + this.angleTo(other) * t);
  }
}
