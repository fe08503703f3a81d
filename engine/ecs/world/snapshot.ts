import { copyValue } from '../component/objects.ts';
import { ComponentValue } from '../component/value.ts';
import type { Entity } from '../entity/entity.ts';
import type { Remap } from '../schema/form.ts';
import type { Store } from '../storage/store.ts';

/** An entity's component as it stands, sharing no plain data with it. */
export function snapshot({ info, columns, domain }: Store, entity: Entity): ComponentValue {
  const row = domain.rowOf(entity);
  const cells = info.layout.columns.map(({ key }) => columns[key][row]);
  return copyValue(new ComponentValue(info, cells));
}

/** The value with each entity in it swapped. Those inside an `object` field cannot be seen. */
export function remapValue(value: ComponentValue, remap: Remap): ComponentValue {
  let cells: unknown[] | undefined;
  for (const { spec, column } of value.info.layout.fields) {
    const cell = value.cells[column];
    if (!cell) continue;
    if (spec.kind === 'entity') (cells ??= [...value.cells])[column] = remap(cell as Entity) ?? 0;
    else if (spec.kind === 'reference' && spec.copy)
      (cells ??= [...value.cells])[column] = spec.copy(cell, remap);
  }
  return cells ? new ComponentValue(value.info, cells) : value;
}
