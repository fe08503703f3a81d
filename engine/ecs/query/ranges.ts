const spare: Ranges[] = [];

/** Runs of matching rows in one table. Borrowed from a pool, since loops can nest. */
export class Ranges {
  /** Start, end, start, end… Each end is exclusive. */
  bounds = new Int32Array(16);
  /** How many of `bounds` are in use. */
  length = 0;
  /** How many matches `keepWithin` has seen in the earlier tables of this walk. */
  #matchesBefore = 0;

  static borrow(): Ranges {
    const ranges = spare.pop() ?? new Ranges();
    ranges.#matchesBefore = 0;
    return ranges;
  }

  giveBack(): void {
    spare.push(this);
  }

  get rowCount(): number {
    let rows = 0;
    for (let at = 0; at < this.length; at += 2) rows += this.bounds[at + 1] - this.bounds[at];
    return rows;
  }

  add(start: number, end: number): void {
    if (this.length > 0 && this.bounds[this.length - 1] === start) {
      this.bounds[this.length - 1] = end;
      return;
    }
    if (this.length === this.bounds.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.bounds);
      this.bounds = grown;
    }
    this.bounds[this.length++] = start;
    this.bounds[this.length++] = end;
  }

  /** Keeps only the matches that are numbered from `first` up to `last` in the whole walk. */
  keepWithin(first: number, last: number): void {
    const { bounds, length } = this;
    this.length = 0;
    for (let at = 0; at < length; at += 2) {
      const shift = bounds[at] - this.#matchesBefore;
      const start = Math.max(bounds[at], first + shift);
      const end = Math.min(bounds[at + 1], last + shift);
      this.#matchesBefore += bounds[at + 1] - bounds[at];
      if (start < end) this.add(start, end);
    }
  }

  /** Adds the rows whose bits are set, among `count` rows from `first`. */
  addBits(first: number, count: number, bits: number): void {
    if (count < 32) bits &= ~(-1 << count);
    while (bits !== 0) {
      const start = lowestBit(bits);
      const gaps = ~bits & (-1 << start);
      const end = gaps === 0 ? 32 : lowestBit(gaps);
      this.add(first + start, first + end);
      bits = end === 32 ? 0 : bits & (-1 << end);
    }
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
