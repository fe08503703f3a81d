/** Hands out ranges of a space, lowest first, and merges those that come back. */
export class FreeList {
  /** In order, and never touching. */
  readonly #gaps: { start: number; end: number }[];

  constructor(size: number) {
    this.#gaps = [{ start: 0, end: size }];
  }

  /** Where the range starts, or undefined if no gap is long enough. */
  take(length: number): number | undefined {
    const at = this.#gaps.findIndex(({ start, end }) => end - start >= length);
    if (at < 0) return undefined;
    const gap = this.#gaps[at];
    gap.start += length;
    if (gap.start === gap.end) this.#gaps.splice(at, 1);
    return gap.start - length;
  }

  giveBack(start: number, length: number): void {
    const gaps = this.#gaps;
    const freed = { start, end: start + length };
    const at = gaps.findLastIndex((gap) => gap.start < start) + 1;
    if (gaps[at]?.start === freed.end) freed.end = gaps.splice(at, 1)[0].end;
    if (gaps[at - 1]?.end === start) gaps[at - 1].end = freed.end;
    else gaps.splice(at, 0, freed);
  }
}
