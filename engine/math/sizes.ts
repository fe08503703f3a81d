/** Returns `size`, which must be a finite number of 0 or more. */
export function checkSize(owner: string, name: string, size: number): number {
  if (Number.isFinite(size) && size >= 0) return size;
  throw new RangeError(`${owner} needs a finite ${name} of 0 or more, but got ${size}.`);
}
