import {
  type Bundle,
  capsule2d,
  ChildOf,
  Children,
  circle,
  Color,
  ColorMaterials,
  type Entity,
  type Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Quat,
  rectangle,
  resource,
  sector,
  Transform,
  type World,
} from 'covey';
import type { Layer } from './fillings.ts';

const BUN = '#f0a04b';

/** Each shape and colour is made once, however often it is served. */
const Looks = resource('Looks', () => new Map<string, Bundle>());

/** Replaces an entity's children with a bun, these layers, and a row of coins. */
export function serve(
  world: World,
  order: Entity,
  layers: Layer[],
  price: number,
): void {
  const parts = world.get(order, Children)?.entities ?? [];
  for (const part of [...parts]) world.despawn(part);

  const looks = world.resource(mut(Looks));
  let z = 0;
  const put = (
    name: string,
    mesh: Mesh,
    hex: string,
    x: number,
    y: number,
    turn = 0,
  ): void => {
    const look = looks.get(name + hex) ?? [
      Mesh2d(world.resource(mut(Meshes)).add(mesh)),
      MeshMaterial2d(
        world.resource(mut(ColorMaterials)).add({ color: Color.hex(hex) }),
      ),
    ];
    looks.set(name + hex, look);
    const place = Transform.fromXyz(x, y, z++).withRotation(
      Quat.fromRotationZ(turn),
    );
    world.spawn(ChildOf(order), look, place);
  };

  put('counter', rectangle(1400, 1400), '#d6455d', 0, -700);
  z += 10;
  let top = 0;
  const base = { color: BUN, width: 172, height: 34, rank: -1 };
  for (const { color, width, height } of [base, ...layers].sort(
    (a, b) => a.rank - b.rank,
  )) {
    const slab = capsule2d(height / 2, width - height);
    put(`${width}×${height}`, slab, color, 0, top + height / 2, Math.PI / 2);
    top += height + 2;
  }
  put('lid', sector(86, Math.PI), BUN, 0, top);
  for (const x of [-48, -24, 0, 24, 48]) {
    put(
      'seed',
      capsule2d(3, 7),
      '#fff3d6',
      x,
      top + (x % 48 ? 56 : 36),
      x / 30 + 0.6,
    );
  }
  for (let coin = 0; coin < price; coin++) {
    const x = 29 * (coin - (price - 1) / 2);
    put('rim', circle(13), '#ffe27a', x, -50);
    put('face', circle(8), '#f5b400', x, -50);
  }
}
