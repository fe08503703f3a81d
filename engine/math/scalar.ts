/** `from` at `t` = 0, `to` at 1, and the line through them for any other `t`. */
export function lerp(from: number, to: number, t: number): number {
  return from === to ? from : from * (1 - t) + to * t;
}

/** The number from `min` to `max` that is nearest to `value`. */
export function clamp(value: number, min: number, max: number): number {
  if (!(min <= max))
    throw new RangeError(`To clamp, min must be at most max, but got ${min} and ${max}.`);
  return Math.min(Math.max(value, min), max);
}

/**
 * Carries `value` from one range to the same place in another, without clamping. A first range of
 * no width acts as a step: `toStart` below it, and `toEnd` from there on.
 *
 * @example
 * const barWidth = remap(35, 0, 100, 0, 240);
 */
export function remap(
  value: number,
  fromStart: number,
  fromEnd: number,
  toStart: number,
  toEnd: number,
): number {
  if (fromStart === fromEnd) return value < fromStart ? toStart : toEnd;
  return lerp(toStart, toEnd, (value - fromStart) / (fromEnd - fromStart));
}

/** 0 until `value` reaches `start`, 1 past `end`, and an S-curve between them, as in WGSL. */
export function smoothstep(start: number, end: number, value: number): number {
  const t = clamp(remap(value, start, end, 0, 1), 0, 1);
  return t * t * (3 - 2 * t);
}
