import { Dir3 } from '../dir3.ts';
import { type ReadonlyVec3, Vec3 } from '../vec3.ts';

/**
 * An endless flat surface that cuts 3D space in two. It never changes.
 *
 * @example
 * const water = new Plane3d(Vec3.Y, new Vec3(0, -2, 0));
 * const submerged = water.signedDistance(new Vec3(5, -3, 1)) < 0;
 */
export class Plane3d {
  /** The way that the plane faces. */
  readonly normal: Dir3;
  /** One point on the plane. */
  readonly point: ReadonlyVec3;

  /**
   * @param normal Any length but zero. Default +Y.
   * @param point Default: the origin.
   */
  constructor(normal: ReadonlyVec3 = Vec3.Y, point: ReadonlyVec3 = Vec3.ZERO) {
    this.normal = new Dir3(normal.x, normal.y, normal.z);
    this.point = point.clone();
  }

  /** How far a point is in front of the plane. Behind it, the distance is negative. */
  signedDistance(point: ReadonlyVec3): number {
    return point.sub(this.point).dot(this.normal);
  }

  /** The nearest point on the plane. */
  closestPoint(point: ReadonlyVec3): Vec3 {
    return point.sub(this.normal.scale(this.signedDistance(point)));
  }
}
