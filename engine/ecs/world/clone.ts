import { ChildOf, Children } from '../component/hierarchy.ts';
import { type Component, infoOf } from '../component/component.ts';
import type { Members } from '../component/relationship.ts';
import { ComponentValue } from '../component/value.ts';
import type { Entity } from '../entity/entity.ts';
import type { Store } from '../storage/store.ts';
import { DeadEntityError } from './errors.ts';
import type { World } from './world.ts';

/** Which parts of an entity a clone gets. */
export interface CloneOptions {
  /** Copy only these components. Default: all of them. */
  readonly allow?: readonly Component[];
  /** Never copy these. One that a copied component requires comes back with its defaults. */
  readonly deny?: readonly Component[];
  /** Clone the entity's descendants too, under the same lists. Default false. */
  readonly children?: boolean;
}

/** Copies arrays, maps, sets and plain objects all the way down. Instances of classes are shared. */
function copyData(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  const remember = <T>(copy: T): T => (copies.set(value, copy), copy);
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Set.prototype) return remember(new Set(value as Set<unknown>));
  if (prototype === Map.prototype) {
    const map = remember(new Map());
    for (const [key, item] of value as typeof map) map.set(key, copyData(item, copies));
    return map;
  }
  if (![Array.prototype, Object.prototype, null].includes(prototype)) return value;
  const copy: object = remember(Array.isArray(value) ? [] : Object.create(prototype));
  for (const [key, item] of Object.entries(value)) {
    const property = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(copy, key, { ...property, value: copyData(item, copies) });
  }
  return copy;
}

function snapshot({ info, columns, domain }: Store, entity: Entity): ComponentValue {
  const row = domain.rowOf(entity);
  const copies = new Map();
  return new ComponentValue(
    info,
    info.layout.columns.map(({ key }) => copyData(columns[key][row], copies)),
  );
}

export function checkCloneOptions({ allow = [], deny = [] }: CloneOptions): void {
  for (const type of [...allow, ...deny]) infoOf(type);
}

/** @param clone A reserved id, which is released if `source` is dead. */
export function cloneEntity(
  world: World,
  source: Entity,
  clone: Entity,
  options: CloneOptions,
): void {
  const { storage, structure } = world;
  if (!world.isAlive(source)) {
    storage.entities.release(clone);
    throw new DeadEntityError('clone', source);
  }
  const allowed = options.allow && new Set(options.allow.map(infoOf));
  const denied = new Set(options.deny?.map(infoOf));
  const pending: [from: Entity, to: Entity, parent?: Entity][] = [[source, clone]];
  for (const [from, to, parent] of pending) {
    const stores = storage.storesOf(from).filter(({ info }) => {
      if (info.bookkeeping) return false;
      return (allowed?.has(info) ?? true) && !denied.has(info);
    });
    const switchedOff = stores.filter((store) => !store.isEnabled(store.domain.rowOf(from)));
    const children = options.children && (storage.cellOf(from, infoOf(Children)) as Members);
    const offspring = children ? children.list : [];
    const values = stores.map((store) => snapshot(store, from));
    structure.spawn(to, parent ? [...values, ChildOf(parent)] : values);
    for (const { info } of switchedOff) {
      const store = storage.storeOf(to, info);
      store?.setEnabled(store.domain.rowOf(to), false);
    }
    for (const child of offspring) {
      if (world.isAlive(child)) pending.push([child, storage.entities.reserve(), to]);
    }
  }
}
