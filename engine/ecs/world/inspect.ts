import type { Entity } from '../entity/entity.ts';
import type { Storage } from '../storage/storage.ts';

/** One table of a world, as it stood when you asked. */
export interface TableReport {
  /** `'main'`, the name of a domain, or `'sparse'`. */
  readonly domain: string;
  /** The names of its components. */
  readonly components: readonly string[];
  /** Its entities, in row order. */
  readonly entities: readonly Entity[];
}

/** `Array.from` goes through an iterator, which is slow for a table that a tool reads often. */
function copyOf(entities: ArrayLike<number>, count: number): Entity[] {
  const copy = new Array<Entity>(count);
  for (let row = 0; row < count; row++) copy[row] = entities[row] as Entity;
  return copy;
}

export function reportTables(storage: Storage): TableReport[] {
  const occupied = storage.tables().filter((table) => table.count > 0);
  return occupied.map(({ stores, entities, count }) => ({
    domain: stores[0]?.info.domainName ?? 'main',
    components: stores.map(({ info }) => info.name),
    entities: copyOf(entities, count),
  }));
}
