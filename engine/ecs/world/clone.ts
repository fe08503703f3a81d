import { ChildOf, Children } from '../component/hierarchy.ts';
import { type Component, infoOf } from '../component/component.ts';
import type { Members } from '../component/relationship.ts';
import type { Entity } from '../entity/entity.ts';
import { DeadEntityError } from './errors.ts';
import { LateLinks } from './late-links.ts';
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

function cloneFamily(world: World, source: Entity, clone: Entity, options: CloneOptions): void {
  const { storage, structure } = world;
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
  const remap = (entity: Entity): Entity => clones.get(entity) ?? entity;
  const links = new LateLinks(world);
  for (const [from, to, parent] of family) {
    const stores = storage.storesOf(from).filter(({ info }) => {
      if (info.bookkeeping) return false;
      return (allowed?.has(info) ?? true) && !denied.has(info);
    });
    const switchedOff = stores.filter((store) => !store.isEnabled(store.domain.rowOf(from)));
    const values = stores.map((store) => remapValue(snapshot(store, from), remap));
    structure.spawn(to, links.sift(to, parent ? [...values, ChildOf(parent)] : values));
    for (const { info } of switchedOff) {
      const store = storage.storeOf(to, info);
      store?.setEnabled(store.domain.rowOf(to), false);
    }
  }
  links.insertAll();
}
