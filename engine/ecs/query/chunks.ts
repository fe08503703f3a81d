import { shapeColumns } from '../schema/layout.ts';
import type { Table } from '../storage/table.ts';
import type { Matcher } from './matcher.ts';
import type { Ranges } from './ranges.ts';
import type { DataTerm } from './shape.ts';

type Chunk = readonly unknown[];

interface CachedChunk {
  /** Replaced whenever the table's arrays are, so it tells whether the chunk is stale. */
  readonly entities: Float64Array;
  readonly start: number;
  readonly end: number;
  readonly chunk: Chunk;
}

/** The last chunk made from each table, by table index. */
export type ChunkCache = (CachedChunk | undefined)[];

function slice(data: readonly DataTerm[], table: Table, start: number, end: number): Chunk {
  const columns = data.map(({ info, optional }) => {
    const store = table.storeOf[info.id];
    // A tag from another domain has no columns to line up.
    if (!store && !optional) return {};
    return store && shapeColumns(info.layout, (at) => store.numbers(at).subarray(start, end));
  });
  return [...columns, table.entities.subarray(start, end)];
}

/** One walk over a query's chunks. Written by hand, since a generator costs more than a small chunk. */
export class ChunkIterator implements Iterator<Chunk, undefined> {
  readonly #matcher: Matcher;
  readonly #cache: ChunkCache;
  readonly #tables: readonly Table[];
  /** Undefined once the walk is over. */
  #ranges: Ranges | undefined;
  #nextTable = 0;
  #nextBound = 0;
  /** The table of the chunk that the caller holds. */
  #lent: Table | undefined;
  #abandoned = false;

  constructor(matcher: Matcher, cache: ChunkCache) {
    // A kernel run inside this loop would otherwise move the heap from under the chunk.
    matcher.storage.heap.memory();
    this.#matcher = matcher;
    this.#cache = cache;
    this.#tables = matcher.tables();
    this.#ranges = matcher.open();
    this.#ranges.length = 0;
    matcher.storage.steppedWalks.push(this);
  }

  next(): IteratorResult<Chunk, undefined> {
    const ranges = this.#ranges;
    if (this.#abandoned) {
      throw new Error(
        'A loop over chunks() cannot go on after the system or hook that began it has returned. ' +
          'To spread work over frames, use slice().',
      );
    }
    if (!ranges) return this.return();
    this.#markLent(ranges);
    while (this.#nextBound >= ranges.length) {
      if (this.#nextTable === this.#tables.length) return this.return();
      this.#matcher.select(this.#tables[this.#nextTable++], ranges);
      this.#nextBound = 0;
    }
    const table = (this.#lent = this.#tables[this.#nextTable - 1]);
    const start = ranges.bounds[this.#nextBound++];
    const end = ranges.bounds[this.#nextBound++];
    let cached = this.#cache[table.index];
    if (cached?.entities !== table.entities || cached.start !== start || cached.end !== end) {
      const chunk = slice(this.#matcher.shape.data, table, start, end);
      cached = this.#cache[table.index] = { entities: table.entities, start, end, chunk };
    }
    return { done: false, value: cached.chunk };
  }

  return(): IteratorResult<Chunk, undefined> {
    if (this.#ranges) {
      this.#markLent(this.#ranges);
      const { steppedWalks } = this.#matcher.storage;
      const last = steppedWalks.pop();
      if (last && last !== this) steppedWalks[steppedWalks.indexOf(this)] = last;
      this.#matcher.close(this.#ranges);
      this.#matcher.finishWalk();
      this.#ranges = undefined;
    }
    return { done: true, value: undefined };
  }

  abandon(): void {
    this.return();
    this.#abandoned = true;
  }

  /** Writes to a typed array cannot be seen, so every row of a `mut` chunk counts as changed. */
  #markLent({ bounds }: Ranges): void {
    const table = this.#lent;
    if (!table) return;
    this.#lent = undefined;
    const { shape, storage } = this.#matcher;
    const start = bounds[this.#nextBound - 2];
    const end = bounds[this.#nextBound - 1];
    for (let at = 0; at < shape.data.length; at++) {
      const { info, mutable } = shape.data[at];
      if (mutable) table.storeOf[info.id]?.markRange(start, end, table.count, storage.clock.tick);
    }
  }
}
