import { clamp } from '../scalar.ts';
import type { Vector } from '../vector.ts';

/** The point between `start` and `end` that is nearest to `point`. */
export function closestOnSegment<In extends Vector<In, Out>, Out extends In>(
  start: In,
  end: In,
  point: In,
): Out {
  const along = end.sub(start);
  return start.lerp(end, clamp(point.sub(start).dot(along) / (along.dot(along) || 1), 0, 1));
}

/** The point nearest to `point` on the closed loop through `corners`. */
export function closestOnOutline<In extends Vector<In, Out>, Out extends In>(
  corners: readonly In[],
  point: In,
): Out {
  return corners
    .map((corner, at) =>
      closestOnSegment<In, Out>(corner, corners[(at + 1) % corners.length], point),
    )
    .reduce((best, next) => (next.distance(point) < best.distance(point) ? next : best));
}
