import { ChildOf, Children } from '../component/hierarchy.ts';
import { type Component, infoOf } from '../component/component.ts';
import { copyValue } from '../component/objects.ts';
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

function snapshot({ info, columns, domain }: Store, entity: Entity): ComponentValue {
  const row = domain.rowOf(entity);
  const cells = info.layout.columns.map(({ key }) => columns[key][row]);
  return copyValue(new ComponentValue(info, cells));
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
  if (!world.isAlive(source)) {
    world.storage.entities.release(clone);
    throw new DeadEntityError('clone', source);
  }
  world.lifecycle.asOneChange(() => cloneFamily(world, source, clone, options));
}

function cloneFamily(
  { storage, structure }: World,
  source: Entity,
  clone: Entity,
  options: CloneOptions,
): void {
  const allowed = options.allow && new Set(options.allow.map(infoOf));
  const denied = new Set(options.deny?.map(infoOf));
  const pending: [from: Entity, parent?: Entity][] = [[source]];
  for (const [from, parent] of pending) {
    const stores = storage.storesOf(from).filter(({ info }) => {
      if (info.bookkeeping) return false;
      return (allowed?.has(info) ?? true) && !denied.has(info);
    });
    const switchedOff = stores.filter((store) => !store.isEnabled(store.domain.rowOf(from)));
    const children = options.children && (storage.cellOf(from, infoOf(Children)) as Members);
    const offspring = children ? children.list : [];
    const values = stores.map((store) => snapshot(store, from));
    const to = parent ? storage.entities.reserve() : clone;
    structure.spawn(to, parent ? [...values, ChildOf(parent)] : values);
    for (const { info } of switchedOff) {
      const store = storage.storeOf(to, info);
      store?.setEnabled(store.domain.rowOf(to), false);
    }
    for (const child of offspring) pending.push([child, to]);
  }
}
