import { Dir2 } from '../dir2.ts';
import { type ReadonlyVec2, Vec2 } from '../vec2.ts';

/**
 * An endless straight line that cuts 2D space in two. It never changes.
 *
 * @example
 * const water = new Plane2d(Vec2.Y, new Vec2(0, -2));
 * const submerged = water.signedDistance(new Vec2(5, -3)) < 0;
 */
export class Plane2d {
  /** The way that the plane faces. */
  readonly normal: Dir2;
  /** One point on the plane. */
  readonly point: ReadonlyVec2;

  /**
   * @param normal Any length but zero. Default +Y.
   * @param point Default: the origin.
   */
  constructor(normal: ReadonlyVec2 = Vec2.Y, point: ReadonlyVec2 = Vec2.ZERO) {
    this.normal = new Dir2(normal.x, normal.y);
    this.point = point.clone();
  }

  /** How far a point is in front of the plane. Behind it, the distance is negative. */
  signedDistance(point: ReadonlyVec2): number {
    return point.sub(this.point).dot(this.normal);
  }

  /** The nearest point on the plane. */
  closestPoint(point: ReadonlyVec2): Vec2 {
    return point.sub(this.normal.scale(this.signedDistance(point)));
  }
}
