import {
  changed,
  ChildOf,
  Children,
  type Entity,
  having,
  infoOf,
  type Members,
  mut,
  or,
  query,
  removed,
  type Storage,
  system,
  without,
  World,
} from '../ecs/index.ts';
import { FloatLanes, kernel, Vec3Lanes } from '../kernel/index.ts';
import { placeUnder } from './affine.ts';
import { GlobalTransform } from './global-transform.ts';
import { Transform } from './transform.ts';

const placeInWorld = kernel(
  'placeInWorld',
  { local: Transform, global: mut(GlobalTransform) },
  ({ local: { translation, rotation, scale }, global }) => {
    const { x, y, z, w } = rotation;
    const diagonal = (a: FloatLanes, b: FloatLanes): FloatLanes =>
      FloatLanes.of(1).sub(a.mul(a).add(b.mul(b)).mul(2));
    const [xy, xz, yz] = [x.mul(y), x.mul(z), y.mul(z)].map((product) => product.mul(2));
    const [wx, wy, wz] = [x, y, z].map((part) => w.mul(part).mul(2));
    global.xAxis = new Vec3Lanes(diagonal(y, z), xy.add(wz), xz.sub(wy)).scale(scale.x);
    global.yAxis = new Vec3Lanes(xy.sub(wz), diagonal(x, z), yz.add(wx)).scale(scale.y);
    global.zAxis = new Vec3Lanes(xz.add(wy), yz.sub(wx), diagonal(x, y)).scale(scale.z);
    global.translation = translation;
  },
);

/** Brings `GlobalTransform` up to date, touching only what moved and what hangs below it. */
export const propagateTransforms = system(
  'propagateTransforms',
  {
    world: World,
    loners: query(Transform, mut(GlobalTransform), changed(Transform), without(ChildOf, Children)),
    relatives: query(
      or(having(ChildOf), having(Children)),
      or(changed(Transform), changed(ChildOf)),
    ),
    detached: removed(ChildOf),
    unplaced: removed(Transform),
  },
  ({ world: { storage }, loners, relatives, detached, unplaced }) => {
    loners.run(placeInWorld);

    const moved = new Set<Entity>();
    for (const entity of [...detached, ...unplaced]) {
      if (storage.entities.isAlive(entity)) moved.add(entity);
    }
    relatives.eachRange((table, start, end) => {
      for (let row = start; row < end; row++) moved.add(table.entityAt(row));
    });
    const belowMoved = new Map<Entity, boolean>();
    for (const entity of moved) {
      if (!hasMovedAncestor(storage, entity, moved, belowMoved)) placeTree(storage, entity);
    }
  },
);

function parentOf(storage: Storage, entity: Entity): Entity | undefined {
  return storage.cellOf(entity, infoOf(ChildOf)) as Entity | undefined;
}

/** `known` remembers each ancestor's answer, so that no stretch of a deep tree is climbed twice. */
function hasMovedAncestor(
  storage: Storage,
  entity: Entity,
  moved: ReadonlySet<Entity>,
  known: Map<Entity, boolean>,
): boolean {
  let at = parentOf(storage, entity);
  if (at && moved.has(at)) return true;
  const climbed: Entity[] = [];
  for (; at && !moved.has(at) && !known.has(at); at = parentOf(storage, at)) climbed.push(at);
  const answer = at !== undefined && (known.get(at) ?? true);
  for (const ancestor of climbed) known.set(ancestor, answer);
  return answer;
}

/** An entity with no transform is see-through: its children hang from the nearest one above. */
function placeTree(storage: Storage, root: Entity): void {
  let anchor = parentOf(storage, root);
  while (anchor && !storage.storeOf(anchor, infoOf(Transform))) anchor = parentOf(storage, anchor);

  const entities = [root];
  const anchors = [anchor];
  for (let entity = entities.pop(); entity; entity = entities.pop()) {
    const above = anchors.pop();
    const isPlaced = placeUnder(storage, entity, above);
    const children = storage.cellOf(entity, infoOf(Children)) as Members | undefined;
    for (const child of children?.list ?? []) {
      entities.push(child);
      anchors.push(isPlaced ? entity : above);
    }
  }
}
