/** The largest integer that V8 stores without allocating. */
export const LAST_TICK = 0x3fffffff;

export type Renumber = (tick: number) => number;

/** Remembers how far one system or query has read. */
export interface Reader {
  /** Changes stamped later than this are news. 0 means that everything is. */
  since: number;
}

/** Stamps changes, so that each reader can tell which it has not seen. */
export class Clock {
  tick = 1;
  #readers: WeakRef<Reader>[] = [];
  #pruneAt = 64;
  readonly #stampHolders: ((renumber: Renumber) => void)[] = [];

  /** Whatever keeps ticks must renumber them when the clock wraps. */
  onWrap(renumberStamps: (renumber: Renumber) => void): void {
    this.#stampHolders.push(renumberStamps);
  }

  createReader(): Reader {
    if (this.#readers.length >= this.#pruneAt) {
      this.#readers = this.#readers.filter((reader) => reader.deref());
      this.#pruneAt = 64 + this.#readers.length * 2;
    }
    const reader = { since: 0 };
    this.#readers.push(new WeakRef(reader));
    return reader;
  }

  /** Makes every change so far old news to `reader`. */
  catchUp(reader: Reader): void {
    reader.since = this.tick++;
    if (this.tick >= LAST_TICK) this.#wrap();
  }

  /**
   * All that matters about a stamp is which readers it is later than, so each becomes its rank
   * among them. No change is lost or seen twice, however long a reader has slept.
   */
  #wrap(): void {
    const readers = this.#readers.flatMap((reader) => reader.deref() ?? []);
    const marks = Int32Array.from(new Set([0, ...readers.map((reader) => reader.since)])).sort();
    const rank: Renumber = (tick) => {
      let low = 0;
      let high = marks.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (marks[middle] < tick) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    for (const renumberStamps of this.#stampHolders) renumberStamps(rank);
    for (const reader of readers) reader.since = rank(reader.since);
    this.tick = rank(this.tick);
  }
}
