import {
  added,
  changed,
  type Component,
  Disabled,
  type Entity,
  having,
  infoOf,
  mut,
  or,
  query,
  removed,
  type Resource,
  slotOf,
  type Store,
  type System,
  system,
  type Table,
} from '../ecs/index.ts';
import { affineColumns, GlobalTransform } from '../transform/index.ts';
import type { Instances } from './instances.ts';

/** One way for an entity to be drawn, such as a sprite or a 3D mesh. */
export interface Drawable {
  readonly instances: Instances;
  /** By entity slot: the instance slot. */
  readonly slots: (number | undefined)[];
  /** Called first in each frame. Returns true if every entity needs describing afresh. */
  refresh(): boolean;
  /** Writes the look of the entity in this row, and its record after the transform. */
  describe(slot: number, table: Table, row: number): void;
}

/**
 * The system that keeps instance slots in step with the entities that have `main`. It visits only
 * those whose components have changed.
 * @param companion A component that `main` requires and that affects the look. It may still
 * be removed later.
 */
/* @__NO_SIDE_EFFECTS__ */
export function extractDrawables(
  drawable: Resource<unknown, Drawable>,
  main: Component,
  companion: Component = main,
): System {
  const drawn = having(main, GlobalTransform);
  const restyled = or(changed(main), changed(companion));
  return system(
    `extract${main.name}`,
    {
      kind: mut(drawable),
      all: query(drawn),
      restyled: query(drawn, restyled),
      moved: query(drawn, or(restyled, changed(GlobalTransform))),
      lostMain: removed(main),
      lostCompanion: removed(companion),
      lostPlace: removed(GlobalTransform),
      disabled: query(drawn, added(Disabled)),
    },
    ({ kind, all, restyled, moved, lostMain, lostCompanion, lostPlace, disabled }) => {
      const { instances, slots } = kind;
      // Losses come first: one who lost a component and regained it also counts as changed.
      for (const entity of [...lostMain, ...lostPlace, ...[...disabled].flat()]) {
        const slot = slots[slotOf(entity)];
        if (slot !== undefined) instances.free(slot);
        slots[slotOf(entity)] = undefined;
      }
      const slotFor = (entity: Entity, table: Table, row: number): number => {
        const known = slots[slotOf(entity)];
        if (known !== undefined) return known;
        // Filling the gap keeps the array dense, and so quick to index.
        while (slots.length < slotOf(entity)) slots.push(undefined);
        const slot = (slots[slotOf(entity)] = instances.allocate());
        kind.describe(slot, table, row);
        return slot;
      };

      const stripped = lostCompanion.some((entity) => slots[slotOf(entity)] !== undefined);
      (kind.refresh() || stripped ? all : restyled).eachRange((table, start, end) => {
        for (let row = start; row < end; row++) {
          const slot = slots[slotOf(table.entities[row])];
          if (slot !== undefined) kind.describe(slot, table, row);
        }
      });
      let store: Store | undefined;
      let columns: Float32Array[] = [];
      moved.eachRange((table, start, end) => {
        const next = table.storeOf[infoOf(GlobalTransform).id] as Store;
        if (next !== store) columns = affineColumns((store = next));
        for (let row = start; row < end; row++) {
          instances.setTransform(slotFor(table.entityAt(row), table, row), columns, row);
        }
      });
    },
  );
}

/** The value in the first column of one of a row's components, if it has that component. */
export function firstCell<T>(table: Table, type: Component, row: number): T | undefined {
  return table.storeOf[infoOf(type).id]?.columns.c0[row] as T | undefined;
}
