import { clamp } from '../scalar.ts';
import type { Vector } from '../vector.ts';

/** A filled circle or sphere. */
interface Ball<Point> {
  readonly center: Point;
  readonly radius: number;
}

/** How far from `point` the far side of the ball is. */
export function reachFrom<Point extends Vector<Point, Point>>(
  point: Point,
  { center, radius }: Ball<Point>,
): number {
  return point.distance(center) + radius;
}

/** The smallest ball around two others. */
export function ballAround<Point extends Vector<Point, Point>>(
  a: Ball<Point>,
  b: Ball<Point>,
): [center: Point, radius: number] {
  const gap = a.center.distance(b.center);
  const center = a.center.lerp(b.center, clamp(0.5 + (b.radius - a.radius) / (2 * gap || 1), 0, 1));
  // Measuring from the rounded centre guarantees that `encloses` agrees.
  return [center, Math.max(reachFrom(center, a), reachFrom(center, b))];
}
