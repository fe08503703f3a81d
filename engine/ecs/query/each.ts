import type { Clock } from '../change/clock.ts';
import { generate } from '../generate.ts';
import type { ColumnSet } from '../schema/layout.ts';
import type { Table } from '../storage/table.ts';
import type { Ranges } from './ranges.ts';
import type { DataTerm } from './shape.ts';

export type Visitor = (...args: never[]) => unknown;
export type Loop = (table: Table, ranges: Ranges, clock: Clock, visit: Visitor) => void;

const loops = new Map<string, Loop>();

/**
 * The row loop for one callback. The JIT inlines a callback, and then dissolves the views, only at
 * a call site that has seen no other, so each callback's source text gets a loop of its own.
 */
export function loopFor(data: readonly DataTerm[], callbackSource: string): Loop {
  const signature = data.map(({ info, mutable, optional }) => [info.id, mutable, optional]).join();
  const key = `${signature} ${callbackSource}`;
  let loop = loops.get(key);
  if (!loop) loops.set(key, (loop = generateLoop(data)));
  return loop;
}

/** Stands in for a cursor's columns once its loop is over, at no cost to the loop. */
function expiredColumns({ info }: DataTerm): ColumnSet {
  return new Proxy(
    {},
    {
      get(): never {
        throw new Error(
          `A ${info.name} view was kept after the each() that lent it. each() reuses its views, so ` +
            'keep the entity or a copy of the values, or use for…of, whose views last.',
        );
      },
    },
  );
}

function generateLoop(data: readonly DataTerm[]): Loop {
  const lines = (line: (n: number, term: DataTerm) => string): string =>
    data.map((term, n) => line(n, term)).join('\n');
  const collect = lines((n, { mutable }) =>
    mutable
      ? `if (cursor${n}.written) { cursor${n}.written = false; store${n}.markChanged(cursor${n}.row, clock.tick); }`
      : '',
  );
  const scope = data.flatMap((term, n) => [
    [`View${n}`, term.info.lentView(term.mutable)],
    [`expired${n}`, expiredColumns(term)],
  ]);
  return generate(
    `function each(table, ranges, clock, visit) {
      ${lines(
        (n, { info, optional }) => `const store${n} = table.storeOf[${info.id}];
        const cursor${n} = { columns: store${n}${optional ? '?' : ''}.columns, row: 0, written: false };
        const view${n} = ${optional ? `store${n} && ` : ''}new View${n}(cursor${n});`,
      )}
      const { bounds, length } = ranges;
      const { entities } = table;
      try {
        for (let at = 0; at < length; at += 2) {
          for (let row = bounds[at], end = bounds[at + 1]; row < end; row++) {
            ${lines((n) => `cursor${n}.row = row;`)}
            visit(${lines((n) => `view${n},`)} entities[row]);
            ${collect}
          }
        }
      } finally {
        ${collect}
        ${lines((n) => `cursor${n}.columns = expired${n};`)}
      }
    }`,
    Object.fromEntries(scope),
  );
}
