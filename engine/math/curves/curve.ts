import type { ReadonlyVec2, Vec2 } from '../vec2.ts';
import type { ReadonlyVec3, Vec3 } from '../vec3.ts';

/** What a curve can run through. All the points of one curve are of one kind. */
export type CurvePoint = number | ReadonlyVec2 | ReadonlyVec3;

/** What a curve gives back: a number, a `Vec2` or a `Vec3`, to match its points. */
export type CurveValue<Point extends CurvePoint> = Point extends number
  ? number
  : Point extends ReadonlyVec3
    ? Vec3
    : Vec2;

/** A path that runs from `t` = 0 to `t` = 1. `Value` is a number, a `Vec2` or a `Vec3`. */
export interface Curve<Value> {
  /** The point at `t`. Equal steps in `t` need not cover equal distances. */
  position(t: number): Value;
  /** How fast the position changes at `t`, in distance for each unit of `t`. */
  velocity(t: number): Value;
}
