import { Clock, type Renumber } from '../change/clock.ts';
import type { ComponentInfo } from '../component/info.ts';
import { Entities } from '../entity/entities.ts';
import type { Entity } from '../entity/entity.ts';
import { Archetypes } from './archetypes.ts';
import { Heap } from './heap.ts';
import type { Store } from './store.ts';

/** All of a world's entity data, and the ways to find a piece of it. */
export class Storage {
  readonly entities = new Entities();
  readonly heap: Heap = new Heap(() => this.#rebind());
  readonly archetypes = new Archetypes(this.heap);
  readonly clock = new Clock((renumber) => this.#renumber(renumber));
  /** How many queries are being walked. Rows must not move while any is. */
  openLoops = 0;

  /** Undefined if the entity is dead or lacks the component. */
  storeOf(entity: Entity, info: ComponentInfo): Store | undefined {
    if (!this.entities.isAlive(entity)) return undefined;
    return this.archetypes.tableOf(entity).storeOf[info.id];
  }

  rowOf(entity: Entity): number {
    return this.archetypes.rowOf(entity);
  }

  /** The first column's value, for the components that have only one. */
  cellOf(entity: Entity, info: ComponentInfo): unknown {
    return this.storeOf(entity, info)?.columns.c0[this.rowOf(entity)];
  }

  #rebind(): void {
    for (const table of this.archetypes.tables) table.rebind();
  }

  #renumber(renumber: Renumber): void {
    for (const table of this.archetypes.tables) {
      for (const store of table.stores) store.renumber(renumber, table.count);
    }
  }
}
