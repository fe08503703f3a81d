import {
  changed,
  ChildOf,
  Children,
  Disabled,
  type Entity,
  infoOf,
  type Members,
  optional,
  or,
  query,
  removed,
  type Storage,
  system,
  type SystemSet,
  systemSet,
  World,
} from '../../ecs/index.ts';
import { InheritedVisibility, Visibility } from './components.ts';

/** The engine's work on `InheritedVisibility`, in `PostUpdate`. Run after it to read this frame's. */
export const VisibilitySystems: SystemSet = systemSet('VisibilitySystems');

/** Brings `InheritedVisibility` up to date, touching only what changed and what hangs below it. */
export const propagateVisibility = system(
  'propagateVisibility',
  {
    world: World,
    edited: query(or(changed(Visibility), changed(ChildOf)), optional(Disabled)),
    detached: removed(ChildOf),
    stripped: removed(Visibility),
  },
  ({ world: { storage }, edited, detached, stripped }) => {
    const pending = [...detached, ...stripped].filter((entity) => storage.entities.isAlive(entity));
    edited.eachRange((table, start, end) => {
      for (let row = start; row < end; row++) pending.push(table.entityAt(row));
    });
    const parents = new Map<Entity, boolean>();
    const visited = new Set<Entity>();
    for (let entity = pending.pop(); entity; entity = pending.pop()) {
      const store = storage.storeOf(entity, infoOf(InheritedVisibility));
      if (store) {
        const [row, shown] = [store.domain.rowOf(entity), +isShown(storage, entity, parents)];
        if (store.numbers(0)[row] !== shown) store.markChanged(row, storage.clock.tick);
        store.numbers(0)[row] = shown;
      }
      const children = storage.cellOf(entity, infoOf(Children)) as Members | undefined;
      if (!children || visited.has(entity)) continue;
      visited.add(entity);
      for (const child of children.list) pending.push(child);
    }
  },
);

/** `known` remembers each ancestor's answer, so that no stretch of a deep tree is climbed twice. */
function isShown(storage: Storage, entity: Entity, known: Map<Entity, boolean>): boolean {
  const ancestors: Entity[] = [];
  let answer: boolean | undefined;
  for (let at: Entity | undefined = entity; at && answer === undefined;) {
    if (at !== entity) ancestors.push(at);
    const choice = storage.cellOf(at, infoOf(Visibility)) ?? 'inherited';
    answer = choice === 'inherited' ? known.get(at) : choice === 'visible';
    at = storage.cellOf(at, infoOf(ChildOf)) as Entity | undefined;
  }
  for (const ancestor of ancestors) known.set(ancestor, answer ?? true);
  return answer ?? true;
}
