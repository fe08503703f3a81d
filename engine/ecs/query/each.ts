import type { Clock } from '../change/clock.ts';
import { generate } from '../generate.ts';
import type { Storage } from '../storage/storage.ts';
import type { Table } from '../storage/table.ts';
import type { Ranges } from './ranges.ts';
import type { DataTerm } from './shape.ts';

export type Visitor = (...args: never[]) => unknown;
type Walk = (start: number, end: number, visit: Visitor, table: Table, clock: Clock) => void;

/** From this many rows, a table repays the cost of compiling a walk for it alone. */
const LARGE_TABLE = 512;

/** A long call would be optimised in mid-run, which gives much poorer code than a fresh entry. */
const ROWS_A_CALL = 1024;

interface DedicatedWalk {
  /** Replaced whenever the table's arrays are, so it tells whether the walk is stale. */
  readonly entities: Float64Array;
  readonly walk: Walk;
  busy: boolean;
}

/** The row loop for one callback over one list of terms. */
export class Loop {
  readonly #data: readonly DataTerm[];
  readonly #anyTable: Walk;
  readonly #dedicated = new WeakMap<Table, DedicatedWalk>();

  constructor(data: readonly DataTerm[]) {
    this.#data = data;
    this.#anyTable = generateWalk(data);
  }

  run({ heap, clock }: Storage, table: Table, ranges: Ranges, visit: Visitor): void {
    if (table.count < LARGE_TABLE) return walkRanges(this.#anyTable, table, clock, ranges, visit);
    // A kernel run by the callback would otherwise move the heap from under the walk.
    heap.memory();
    let dedicated = this.#dedicated.get(table);
    if (dedicated?.entities !== table.entities) {
      dedicated = {
        entities: table.entities,
        walk: generateWalk(this.#data, table, clock),
        busy: false,
      };
      this.#dedicated.set(table, dedicated);
    }
    if (dedicated.busy) return walkRanges(this.#anyTable, table, clock, ranges, visit);
    dedicated.busy = true;
    try {
      walkRanges(dedicated.walk, table, clock, ranges, visit);
    } finally {
      dedicated.busy = false;
    }
  }
}

function walkRanges(walk: Walk, table: Table, clock: Clock, ranges: Ranges, visit: Visitor): void {
  const { bounds, length } = ranges;
  for (let at = 0; at < length; at += 2) {
    for (let start = bounds[at], end = bounds[at + 1]; start < end; start += ROWS_A_CALL) {
      walk(start, Math.min(start + ROWS_A_CALL, end), visit, table, clock);
    }
  }
}

const loops = new Map<string, Loop>();

/**
 * The JIT inlines a callback, and then dissolves the views, only at a call site that has seen no
 * other. So each callback's source text gets a loop of its own.
 */
export function loopFor(data: readonly DataTerm[], callbackSource: string): Loop {
  const signature = data.map(({ info, mutable, optional }) => [info.id, mutable, optional]).join();
  const key = `${signature} ${callbackSource}`;
  let loop = loops.get(key);
  if (!loop) loops.set(key, (loop = new Loop(data)));
  return loop;
}

/** Stands in for a cursor's row once its loop is over. Indexing with it throws, so views need no check. */
function expiredRow({ info }: DataTerm): object {
  return {
    toString(): never {
      throw new Error(
        `A ${info.name} view was kept after the each() that lent it. each() reuses its views, so ` +
          'keep the entity or a copy of the values, or use for…of, whose views last.',
      );
    },
  };
}

/**
 * @param table Dedicates the walk to this table. Its views and arrays are then made once and never
 * reassigned, so the JIT builds their addresses and lengths into the machine code.
 */
function generateWalk(data: readonly DataTerm[], table?: Table, clock?: Clock): Walk {
  const lines = (line: (n: number, term: DataTerm) => string): string =>
    data.map((term, n) => line(n, term)).join('\n');
  const setUp = lines((n, { info }) => {
    // The extra key gives a copy a hidden class apart from that of columns which do get reassigned.
    const copy = info.layout.columns.map(({ key }) => `${key}: store${n}?.columns.${key}`);
    const columns = table ? `{ fixed${info.id}: 0, ${copy.join(', ')} }` : `store${n}?.columns`;
    return `const store${n} = table.storeOf[${info.id}];
      const cursor${n} = { columns: ${columns}, row: 0, written: 0 };
      const view${n} = store${n} && new View${n}(cursor${n});
      ${table ? `const changed${n} = store${n}?.changed;` : ''}`;
  });
  const collect = lines((n, { mutable }) =>
    mutable
      ? `if (cursor${n}.written !== 0) {
          cursor${n}.written = 0;
          ${table ? `changed${n}` : `store${n}.changed`}[row] = store${n}.lastChanged = clock.tick;
        }`
      : '',
  );
  const walk = `function each(start, end, visit${table ? '' : ', table, clock'}) {
    ${table ? '' : setUp}
    let row = start | 0;
    end |= 0;
    try {
      for (; row < end; row++) {
        ${lines((n) => `cursor${n}.row = row;`)}
        visit(${lines((n) => `view${n},`)} ${table ? '' : 'table.'}entities[row]);
        ${collect}
      }
    } finally {
      ${collect}
      ${lines((n) => `cursor${n}.row = expired${n};`)}
    }
  }`;
  const scope = data.flatMap((term, n) => [
    [`View${n}`, term.info.lentView(term.mutable)],
    [`expired${n}`, expiredRow(term)],
  ]);
  return generate(
    table ? `(() => { const { entities } = table; ${setUp} return ${walk}; })()` : walk,
    { table, clock, ...Object.fromEntries(scope) },
  );
}
