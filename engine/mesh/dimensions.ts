/** Throws unless every size is a finite number of 0 or more. */
export function checkSizes(shape: string, sizes: Record<string, number>): void {
  for (const [name, size] of Object.entries(sizes)) {
    if (Number.isFinite(size) && size >= 0) continue;
    throw new RangeError(`The ${name} of ${shape}() must be 0 or more, but got ${size}.`);
  }
}

/** How finely a curve is divided, for a whole turn. */
export const SEGMENTS = 64;

/** Throws unless `segments` is a whole number from `least`. */
export function checkSegments(shape: string, segments: number, least: number): void {
  if (Number.isInteger(segments) && segments >= least) return;
  throw new RangeError(
    `The segments of ${shape}() must be a whole number from ${least}, but got ${segments}.`,
  );
}

/** `steps` + 1 evenly spaced angles, with both ends. */
export function sweep(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
}
