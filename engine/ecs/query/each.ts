import type { Storage } from '../storage/storage.ts';
import type { Table } from '../storage/table.ts';
import type { Ranges } from './ranges.ts';
import type { DataTerm, Shape } from './shape.ts';
import { generateWalk, type Visitor, type Walk } from './walk.ts';

/** From this many rows, a table repays the cost of compiling a walk for it alone. */
const LARGE_TABLE = 512;

/** A long call would be optimised in mid-run, which gives much poorer code than a fresh entry. */
const ROWS_A_CALL = 1024;

interface DedicatedWalks {
  /** Replaced whenever the table's arrays are, so it tells whether the walks are stale. */
  readonly entities: Float64Array;
  /** Two take turns, so that a view kept from one run has expired during the next. */
  readonly walks: Walk[];
  runs: number;
  busy: boolean;
}

/** The row loop for one callback over one list of terms. */
export class Loop {
  readonly #data: readonly DataTerm[];
  readonly #anyTable: Walk;
  readonly #dedicated = new WeakMap<Table, DedicatedWalks>();

  constructor(data: readonly DataTerm[], domain: number) {
    this.#data = data;
    this.#anyTable = generateWalk(data, domain);
  }

  /**
   * @param isFirst The first match of all gets views of its own. A callback that keeps the best or
   * previous view keeps those, and so fails on the next row, where a reused view would mislead it.
   */
  run(storage: Storage, table: Table, ranges: Ranges, visit: Visitor, isFirst: boolean): void {
    if (isFirst) this.#anyTable(ranges.bounds[0], ++ranges.bounds[0], visit, table, storage);
    const dedicated = table.count < LARGE_TABLE ? undefined : this.#dedicatedTo(storage, table);
    if (!dedicated || dedicated.busy)
      return walkRanges(this.#anyTable, table, storage, ranges, visit);
    const walk = (dedicated.walks[dedicated.runs++ % 2] ??= generateWalk(
      this.#data,
      table.domain.id,
      table,
      storage,
    ));
    dedicated.busy = true;
    try {
      walkRanges(walk, table, storage, ranges, visit);
    } finally {
      dedicated.busy = false;
    }
  }

  #dedicatedTo(storage: Storage, table: Table): DedicatedWalks {
    // A kernel run by the callback would otherwise move the heap from under the walk.
    storage.heap.memory();
    let dedicated = this.#dedicated.get(table);
    if (dedicated?.entities !== table.entities) {
      dedicated = { entities: table.entities, walks: [], runs: 0, busy: false };
      this.#dedicated.set(table, dedicated);
    }
    return dedicated;
  }
}

function walkRanges(
  walk: Walk,
  table: Table,
  storage: Storage,
  ranges: Ranges,
  visit: Visitor,
): void {
  const { bounds, length } = ranges;
  for (let at = 0; at < length; at += 2) {
    for (let start = bounds[at], end = bounds[at + 1]; start < end; start += ROWS_A_CALL) {
      walk(start, Math.min(start + ROWS_A_CALL, end), visit, table, storage);
    }
  }
}

const loops = new Map<string, Loop>();

/**
 * The JIT inlines a callback, and then dissolves the views, only at a call site that has seen no
 * other. So each callback's source text gets a loop of its own.
 */
export function loopFor({ data, domain }: Shape, callbackSource: string): Loop {
  const signature = data.map(({ info, mutable, optional }) => [info.id, mutable, optional]).join();
  const key = `${signature} ${domain} ${callbackSource}`;
  let loop = loops.get(key);
  if (!loop) loops.set(key, (loop = new Loop(data, domain)));
  return loop;
}
