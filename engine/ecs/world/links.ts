import type { ComponentInfo, Relationship } from '../component/info.ts';
import type { Members } from '../component/relationship.ts';
import type { ComponentValue } from '../component/value.ts';
import { describeEntity, type Entity } from '../entity/entity.ts';
import type { Storage } from '../storage/storage.ts';
import { DeadEntityError } from './errors.ts';

/** The structural edits that keeping a reverse list needs. */
export interface Edits {
  add(entity: Entity, value: ComponentValue): void;
  drop(entity: Entity, info: ComponentInfo): void;
}

/** Keeps each relationship's reverse lists true. */
export class Links {
  readonly #storage: Storage;
  readonly #edits: Edits;

  constructor(storage: Storage, edits: Edits) {
    this.#storage = storage;
    this.#edits = edits;
  }

  targetOf(entity: Entity, { forward }: Relationship): Entity | undefined {
    return this.#storage.cellOf(entity, forward) as Entity | undefined;
  }

  membersOf(entity: Entity, { reverse }: Relationship): Members | undefined {
    return this.#storage.cellOf(entity, reverse) as Members | undefined;
  }

  /** Throws unless `value` can go on a new entity. */
  checkTarget(value: ComponentValue, relationship: Relationship): void {
    const { name } = relationship.forward;
    if (value.info === relationship.reverse) {
      throw new TypeError(`The world maintains ${value.info.name}. Insert ${name} instead.`);
    }
    const target = value.cells[0] as Entity;
    if (!target) throw new TypeError(`${name} needs a target, as in ${name}(entity).`);
    if (!this.#storage.entities.isAlive(target)) {
      throw new DeadEntityError(`point ${name} at its target`, target);
    }
  }

  /** Throws unless `value` can go on `entity`. */
  check(entity: Entity, value: ComponentValue, relationship: Relationship): void {
    this.checkTarget(value, relationship);
    const { name } = relationship.forward;
    const target = value.cells[0] as Entity;
    // An entity that nothing points at can close no loop but its own, which spares most walks.
    if (!relationship.acyclic || (target !== entity && !this.membersOf(entity, relationship)))
      return;
    for (let at: Entity | undefined = target; at; at = this.targetOf(at, relationship)) {
      if (at !== entity) continue;
      throw new Error(
        `Entity ${describeEntity(entity)} cannot be ${name} ${describeEntity(target)}: that would ` +
          `make a cycle. Remove a ${name} between them first.`,
      );
    }
  }

  /** Updates the lists after `entity` has changed its target, which was `previous`. */
  relink(entity: Entity, relationship: Relationship, previous: Entity | undefined): void {
    const target = this.targetOf(entity, relationship);
    if (target === previous) return;
    if (previous) {
      const members = this.#edit(previous, relationship);
      members?.delete(entity);
      if (members?.size === 0) this.#edits.drop(previous, relationship.reverse);
    }
    if (target) {
      if (!this.membersOf(target, relationship)) {
        this.#edits.add(target, relationship.reverse.defaults);
      }
      this.#edit(target, relationship)?.add(entity);
    }
  }

  #edit(target: Entity, relationship: Relationship): Members | undefined {
    const storage = this.#storage;
    const store = storage.storeOf(target, relationship.reverse);
    store?.markChanged(store.domain.rowOf(target), storage.clock.tick);
    return this.membersOf(target, relationship);
  }
}
