import { ChildOf, Children } from '../component/hierarchy.ts';
import { type Component, infoOf } from '../component/component.ts';
import type { Members } from '../component/relationship.ts';
import type { ComponentValue } from '../component/value.ts';
import type { Entity } from '../entity/entity.ts';
import { DeadEntityError } from './errors.ts';
import { remapValue, snapshot } from './snapshot.ts';
import type { World } from './world.ts';

/** Which parts of an entity a clone gets. */
export interface CloneOptions {
  /** Copy only these components. Default: all of them. */
  readonly allow?: readonly Component[];
  /** Never copy these. One that a copied component requires comes back with its defaults. */
  readonly deny?: readonly Component[];
  /** Clone the entity's descendants too, under the same lists. Where they name each other, so do the clones. Default false. */
  readonly children?: boolean;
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
  const clones = new Map([[source, clone]]);
  const family: [from: Entity, to: Entity, parent?: Entity][] = [[source, clone]];
  for (const [from, to] of options.children ? family : []) {
    for (const child of (storage.cellOf(from, infoOf(Children)) as Members | undefined)?.list ??
      []) {
      clones.set(child, storage.entities.reserve());
      family.push([child, clones.get(child) as Entity, to]);
    }
  }
  const remap = (entity: Entity): Entity => (options.children && clones.get(entity)) || entity;
  const forwardLinks: [Entity, ComponentValue][] = [];
  for (const [from, to, parent] of family) {
    const stores = storage.storesOf(from).filter(({ info }) => {
      if (info.bookkeeping) return false;
      return (allowed?.has(info) ?? true) && !denied.has(info);
    });
    const switchedOff = stores.filter((store) => !store.isEnabled(store.domain.rowOf(from)));
    const values: ComponentValue[] = [];
    for (const store of stores) {
      const value = remapValue(snapshot(store, from), remap);
      const isEarly =
        value.info.relationship && !storage.entities.isAlive(value.cells[0] as Entity);
      if (isEarly) forwardLinks.push([to, value]);
      else values.push(value);
    }
    structure.spawn(to, parent ? [...values, ChildOf(parent)] : values);
    for (const { info } of switchedOff) {
      const store = storage.storeOf(to, info);
      store?.setEnabled(store.domain.rowOf(to), false);
    }
  }
  for (const [entity, link] of forwardLinks) structure.insert(entity, [link], false);
}
