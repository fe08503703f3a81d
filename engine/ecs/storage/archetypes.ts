import type { ComponentInfo } from '../component/info.ts';
import { type Entity, slotOf } from '../entity/entity.ts';
import type { Heap } from './heap.ts';
import { Table } from './table.ts';

/** A table for each set of components in use, and where each entity's row is. */
export class Archetypes {
  /** Only ever appended to, so a query need look only at the new ones. The first is empty. */
  readonly tables: Table[] = [];
  readonly #bySignature = new Map<string, Table>();
  /** By entity slot: the table's index, then the row. */
  #locations = new Int32Array(128);
  readonly #heap: Heap;

  constructor(heap: Heap) {
    this.#heap = heap;
    this.tableWith([]);
  }

  tableWith(components: Iterable<ComponentInfo>): Table {
    const sorted = [...new Set(components)].sort((a, b) => a.id - b.id);
    const signature = sorted.map(({ id }) => id).join();
    let table = this.#bySignature.get(signature);
    if (!table) {
      table = new Table(this.tables.length, sorted, this.#heap);
      this.tables.push(table);
      this.#bySignature.set(signature, table);
    }
    return table;
  }

  tableOf(entity: Entity): Table {
    return this.tables[this.#locations[slotOf(entity) * 2]];
  }

  rowOf(entity: Entity): number {
    return this.#locations[slotOf(entity) * 2 + 1];
  }

  /** Gives the entity a row, which the caller must have reserved and must fill. */
  add(entity: Entity, table: Table): number {
    const at = slotOf(entity) * 2;
    if (at >= this.#locations.length) {
      const grown = new Int32Array(at * 2);
      grown.set(this.#locations);
      this.#locations = grown;
    }
    const row = table.count++;
    table.entities[row] = entity;
    this.#locations[at] = table.index;
    this.#locations[at + 1] = row;
    return row;
  }

  /** Carries over the components that both tables have. The caller must fill in the others. */
  move(entity: Entity, to: Table): number {
    const from = this.tableOf(entity);
    const fromRow = this.rowOf(entity);
    const row = this.add(entity, to);
    const { stores } = from;
    for (let at = 0; at < stores.length; at++) {
      to.storeOf[stores[at].info.id]?.adopt(row, stores[at], fromRow);
    }
    this.#vacate(from, fromRow);
    return row;
  }

  remove(entity: Entity): void {
    this.#vacate(this.tableOf(entity), this.rowOf(entity));
  }

  #vacate(table: Table, row: number): void {
    table.swapRemove(row);
    if (row < table.count) this.#locations[slotOf(table.entities[row]) * 2 + 1] = row;
  }
}
