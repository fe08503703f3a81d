import { type Entity, infoOf, type Storage, type Store } from '../ecs/index.ts';
import { GlobalTransform } from './global-transform.ts';
import { Transform } from './transform.ts';

/** The twelve columns of a `GlobalTransform`: x, y and z of each axis, then of the translation. */
export function affineColumns(store: Store): Float32Array[] {
  return store.arrays as Float32Array[];
}

const local = new Float64Array(12);

/**
 * Sets an entity's global transform from its own transform and the global one of `ancestor`.
 * Returns false, having done nothing, if the entity has no transform.
 */
export function placeUnder(
  storage: Storage,
  entity: Entity,
  ancestor: Entity | undefined,
): boolean {
  const transform = storage.storeOf(entity, infoOf(Transform));
  const global = storage.storeOf(entity, infoOf(GlobalTransform));
  if (!transform || !global) return false;
  const row = transform.domain.rowOf(entity);
  readLocal(transform, row);

  const above = ancestor && storage.storeOf(ancestor, global.info);
  const out = affineColumns(global);
  if (above) {
    const parent = affineColumns(above);
    const parentRow = above.domain.rowOf(ancestor);
    for (let part = 0; part < 3; part++) {
      const x = parent[part][parentRow];
      const y = parent[3 + part][parentRow];
      const z = parent[6 + part][parentRow];
      out[part][row] = x * local[0] + y * local[1] + z * local[2];
      out[3 + part][row] = x * local[3] + y * local[4] + z * local[5];
      out[6 + part][row] = x * local[6] + y * local[7] + z * local[8];
      out[9 + part][row] =
        x * local[9] + y * local[10] + z * local[11] + parent[9 + part][parentRow];
    }
  } else {
    for (let at = 0; at < 12; at++) out[at][row] = local[at];
  }
  global.markChanged(row, storage.clock.tick);
  return true;
}

function readLocal(transform: Store, row: number): void {
  const columns = transform.arrays as Float32Array[];
  const x = columns[3][row];
  const y = columns[4][row];
  const z = columns[5][row];
  const w = columns[6][row];
  local[0] = 1 - 2 * (y * y + z * z);
  local[1] = 2 * (x * y + w * z);
  local[2] = 2 * (x * z - w * y);
  local[3] = 2 * (x * y - w * z);
  local[4] = 1 - 2 * (x * x + z * z);
  local[5] = 2 * (y * z + w * x);
  local[6] = 2 * (x * z + w * y);
  local[7] = 2 * (y * z - w * x);
  local[8] = 1 - 2 * (x * x + y * y);
  for (let axis = 0; axis < 3; axis++) {
    const scale = columns[7 + axis][row];
    for (let part = 0; part < 3; part++) local[axis * 3 + part] *= scale;
    local[9 + axis] = columns[axis][row];
  }
}
