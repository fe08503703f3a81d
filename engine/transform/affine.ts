import { type Entity, infoOf, type Storage, type Store } from '../ecs/index.ts';
import { GlobalTransform } from './global-transform.ts';
import { Transform } from './transform.ts';

/** The twelve columns of a `GlobalTransform`: x, y and z of each axis, then of the translation. */
export function affineColumns(store: Store): Float32Array[] {
  return Object.values(store.columns) as Float32Array[];
}

const local = new Float64Array(12);
const parent = new Float64Array(12);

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
  if (above) {
    const parentRow = above.domain.rowOf(ancestor);
    for (let at = 0; at < 12; at++) parent[at] = above.numbers(at)[parentRow];
  }
  for (let at = 0; at < 12; at++) {
    const part = at % 3;
    const axis = at - part;
    global.numbers(at)[row] = above
      ? parent[part] * local[axis] +
        parent[3 + part] * local[axis + 1] +
        parent[6 + part] * local[axis + 2] +
        (axis === 9 ? parent[at] : 0)
      : local[at];
  }
  global.markChanged(row, storage.clock.tick);
  return true;
}

function readLocal(transform: Store, row: number): void {
  const x = transform.numbers(3)[row];
  const y = transform.numbers(4)[row];
  const z = transform.numbers(5)[row];
  const w = transform.numbers(6)[row];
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
    const scale = transform.numbers(7 + axis)[row];
    for (let part = 0; part < 3; part++) local[axis * 3 + part] *= scale;
    local[9 + axis] = transform.numbers(axis)[row];
  }
}
