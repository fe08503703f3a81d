import {
  type Bundle,
  Color,
  Commands,
  cuboid,
  DirectionalLight,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  type ReadonlyVec3,
  system,
  Transform,
  Vec3,
} from 'covey';

// #region map
/** A digit is the height of a tile, and a dot is water. */
const MAP = [
  '.2334.4332.',
  '22233333222',
  '11.22222.11',
  '11.11111.11',
  '.111111111.',
  '1111.1.1111',
  '21.11111.12',
  '22111.11122',
];
export const WATER = -0.5;

/** Where the bird would stand at a column and a row: on a tile, or under water. */
export function spot(x: number, z: number): Vec3 {
  const height = Number(MAP[z]?.[x]);
  return new Vec3(x, height ? 0.12 + 0.2 * height : WATER, z);
}
// #endregion

export const START = spot(4, 4);
export const WAYS = [
  new Vec3(1, 0, 0),
  new Vec3(-1, 0, 0),
  new Vec3(0, 0, 1),
  new Vec3(0, 0, -1),
];
export const TILES = MAP.flatMap((row, z) =>
  [...row].map((_, x) => spot(x, z)),
).filter(({ y }) => y > 0);

/** Measures the shortest dry route from one tile to each of the others, in hops. */
export function hopsFrom(start: ReadonlyVec3): (to: ReadonlyVec3) => number {
  const key = ({ x, z }: ReadonlyVec3): string => `${x},${z}`;
  const found = new Map([[key(start), { tile: start, hops: 0 }]]);
  // A Map's loop also visits what is added to it, so it serves as the queue.
  for (const { tile, hops } of found.values()) {
    for (const way of WAYS) {
      const next = spot(tile.x + way.x, tile.z + way.z);
      if (next.y < 0 || found.has(key(next))) continue;
      found.set(key(next), { tile: next, hops: hops + 1 });
    }
  }
  return (to) => found.get(key(to))?.hops ?? Infinity;
}

export const buildBoard = system(
  'buildBoard',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const paint = (hex: string): Bundle =>
      MeshMaterial3d(materials.add({ baseColor: Color.hex(hex), roughness: 1 }));
    const sponge = [Mesh3d(meshes.add(cuboid(0.9, 1, 0.9))), paint('#e0a05c')];
    const slab = Mesh3d(meshes.add(cuboid(0.96, 0.12, 0.96)));
    const icings = [paint('#fff3d9'), paint('#a6e8a0')];
    for (const { x, y, z } of TILES) {
      commands.spawn(slab, icings[(x + z) % 2], Transform.fromXyz(x, y - 0.06, z));
      // It stops at sea level, so the backdrop can pass for water.
      const depth = y - 0.12;
      commands.spawn(
        sponge,
        Transform.fromXyz(x, depth / 2, z).withScale(new Vec3(1, depth, 1)),
      );
    }
    commands.spawn(
      DirectionalLight({ intensity: 0.6 }),
      Transform.fromXyz(-2, 4, 2).lookingAt(Vec3.ZERO),
    );
  },
);
