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

export function reportTables(storage: Storage): TableReport[] {
  const occupied = storage.tables().filter((table) => table.count > 0);
  return occupied.map(({ stores, entities, count }) => ({
    domain: stores[0]?.info.domainName ?? 'main',
    components: stores.map(({ info }) => info.name),
    entities: Array.from(entities.subarray(0, count)) as Entity[],
  }));
}
