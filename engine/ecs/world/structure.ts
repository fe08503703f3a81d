import type { ComponentInfo, Relationship } from '../component/info.ts';
import type { ComponentValue } from '../component/value.ts';
import { describeEntity, type Entity } from '../entity/entity.ts';
import type { Storage } from '../storage/storage.ts';
import type { Store } from '../storage/store.ts';
import type { Table } from '../storage/table.ts';
import { InsertPlan } from './insert-plan.ts';
import { Links } from './links.ts';

type Link = readonly [relationship: Relationship, target: Entity | undefined];

/** Everything that moves rows: spawning, inserting, removing and despawning. */
export class Structure {
  readonly #storage: Storage;
  readonly #links: Links;
  readonly #emptyPlan = new InsertPlan();
  /** By component id, then table index: the table without that component. */
  readonly #shrunk: (Table | undefined)[][] = [];
  /** By component id: the lists that want to hear when an entity loses it. */
  readonly #removalLogs: (Entity[][] | undefined)[] = [];

  constructor(storage: Storage) {
    this.#storage = storage;
    this.#links = new Links(storage, {
      add: (entity, value) => this.#write(entity, [value], this.#emptyPlan.extend(value.info)),
      drop: (entity, info) => this.#drop(entity, info),
    });
  }

  logRemovals(info: ComponentInfo, log: Entity[]): void {
    (this.#removalLogs[info.id] ??= []).push(log);
  }

  /** Brings a reserved id to life. If this throws, the id is released and nothing else has changed. */
  spawn(entity: Entity, values: readonly ComponentValue[]): void {
    try {
      this.#refuseInLoop('spawn');
      this.#put(entity, values);
    } catch (error) {
      if (!this.#storage.entities.isAlive(entity)) this.#storage.entities.release(entity);
      throw error;
    }
  }

  insert(entity: Entity, values: readonly ComponentValue[]): void {
    if (!this.#storage.entities.isAlive(entity)) {
      const names = values.map(({ info }) => info.name).join(', ');
      throw new Error(`Cannot insert ${names}: entity ${describeEntity(entity)} is not alive.`);
    }
    this.#refuseInLoop('insert');
    this.#put(entity, values);
  }

  remove(entity: Entity, info: ComponentInfo): void {
    if (!this.#storage.storeOf(entity, info)) return;
    this.#refuseInLoop('remove');
    const { relationship } = info;
    if (!relationship) return this.#drop(entity, info);
    if (info === relationship.reverse) {
      const members = this.#links.membersOf(entity, relationship)?.list ?? [];
      for (const member of members) this.remove(member, relationship.forward);
      return;
    }
    const previous = this.#links.targetOf(entity, relationship);
    this.#drop(entity, info);
    this.#links.relink(entity, relationship, previous);
  }

  despawn(entity: Entity): boolean {
    if (!this.#storage.entities.isAlive(entity)) return false;
    this.#refuseInLoop('despawn');
    // A list in place of recursion, so that no depth of hierarchy overflows the stack.
    const doomed = [entity];
    for (let at = 0; at < doomed.length; at++) {
      if (this.#storage.entities.isAlive(doomed[at])) this.#despawnOne(doomed[at], doomed);
    }
    return true;
  }

  #despawnOne(entity: Entity, doomed: Entity[]): void {
    const { archetypes, entities } = this.#storage;
    const { stores } = archetypes.tableOf(entity);
    let links: Link[] | undefined;
    let orphans: [Entity, ComponentInfo][] | undefined;
    for (let at = 0; at < stores.length; at++) {
      const { info } = stores[at];
      const { relationship } = info;
      this.#logRemoval(entity, info);
      if (!relationship) continue;
      if (info === relationship.forward) {
        (links ??= []).push([relationship, this.#links.targetOf(entity, relationship)]);
        continue;
      }
      for (const member of this.#links.membersOf(entity, relationship)?.list ?? []) {
        if (relationship.cascade) doomed.push(member);
        else (orphans ??= []).push([member, relationship.forward]);
      }
    }
    archetypes.remove(entity);
    entities.release(entity);
    if (links) for (const link of links) this.#links.relink(entity, ...link);
    if (orphans) for (const orphan of orphans) this.remove(...orphan);
  }

  #put(entity: Entity, values: readonly ComponentValue[]): void {
    let plan = this.#emptyPlan;
    for (let at = 0; at < values.length; at++) plan = plan.extend(values[at].info);
    if (!plan.hasRelationships) return this.#write(entity, values, plan);

    const links = new Map<Relationship, Entity | undefined>();
    for (const value of values) {
      const { relationship } = value.info;
      if (!relationship) continue;
      this.#links.check(entity, value, relationship);
      links.set(relationship, this.#links.targetOf(entity, relationship));
    }
    this.#write(entity, values, plan);
    for (const link of links) this.#links.relink(entity, ...link);
  }

  #write(entity: Entity, values: readonly ComponentValue[], plan: InsertPlan): void {
    const { archetypes, entities, clock } = this.#storage;
    const alive = entities.isAlive(entity);
    const from = alive ? archetypes.tableOf(entity) : archetypes.tables[0];
    const to = plan.destination(from, archetypes);
    if (!alive || to !== from) {
      to.reserveRow();
      if (alive) {
        archetypes.move(entity, to);
      } else {
        archetypes.add(entity, to);
        entities.activate(entity);
      }
    }

    const row = archetypes.rowOf(entity);
    const { required } = plan;
    for (let at = 0; at < values.length + required.length; at++) {
      const explicit = at < values.length;
      const { info, cells } = explicit ? values[at] : required[at - values.length];
      const isNew = !from.storeOf[info.id];
      if (!explicit && !isNew) continue;
      const store = to.storeOf[info.id] as Store;
      store.rows.write(store.columns, row, cells);
      store.markChanged(row, clock.tick);
      if (isNew) store.markAdded(row, clock.tick);
    }
  }

  #drop(entity: Entity, info: ComponentInfo): void {
    const { archetypes } = this.#storage;
    const from = archetypes.tableOf(entity);
    const to = ((this.#shrunk[info.id] ??= [])[from.index] ??= archetypes.tableWith(
      from.stores.map((store) => store.info).filter((kept) => kept !== info),
    ));
    to.reserveRow();
    archetypes.move(entity, to);
    this.#logRemoval(entity, info);
  }

  #logRemoval(entity: Entity, info: ComponentInfo): void {
    const logs = this.#removalLogs[info.id];
    if (logs) for (const log of logs) log.push(entity);
  }

  #refuseInLoop(action: string): void {
    if (this.#storage.openLoops === 0) return;
    throw new Error(
      `Cannot ${action} while a query is being walked, because rows would move under the loop. ` +
        `Use commands.${action}, which waits until the system is done.`,
    );
  }
}
