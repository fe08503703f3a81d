const spare: Ranges[] = [];

/** Runs of matching rows in one table. Borrowed from a pool, since loops can nest. */
export class Ranges {
  /** Start, end, start, end… Each end is exclusive. */
  bounds = new Int32Array(16);
  /** How many of `bounds` are in use. */
  length = 0;

  static borrow(): Ranges {
    return spare.pop() ?? new Ranges();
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
