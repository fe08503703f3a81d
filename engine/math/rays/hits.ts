/** The distance, unless it is behind the ray, out of reach, or the result of dividing by zero. */
export function within(distance: number, maxDistance: number): number | undefined {
  return Number.isFinite(distance) && distance >= 0 && distance <= maxDistance
    ? distance + 0
    : undefined;
}

interface Ray<Point> {
  readonly origin: Point;
  readonly direction: Point;
}

/** How far the ray goes before it is between the box's two sides on every axis at once. */
export function distanceToBox<Axis extends string>(
  { origin, direction }: Ray<Record<Axis, number>>,
  { min, max }: Record<'min' | 'max', Record<Axis, number>>,
  axes: readonly Axis[],
): number {
  let [enter, leave] = [0, Infinity];
  for (const axis of axes) {
    const [low, high, step] = [min[axis] - origin[axis], max[axis] - origin[axis], direction[axis]];
    if (step === 0) {
      if (low > 0 || high < 0) return Infinity;
    } else {
      enter = Math.max(enter, Math.min(low / step, high / step));
      leave = Math.min(leave, Math.max(low / step, high / step));
    }
  }
  return enter <= leave ? enter : Infinity;
}

/** How far a ray from outside goes to a ball whose centre lies `ahead` and `aside` of it. */
export function distanceToBall(ahead: number, aside: number, radius: number): number {
  if (ahead < 0 || aside > radius) return Infinity;
  const halfChord = Math.sqrt(radius * radius - aside * aside);
  return Math.max(ahead - halfChord, 0);
}
