import {
  AnimationPlayer,
  AnimationTarget,
  type Bundle,
  ChildOf,
  Color,
  Commands,
  cone,
  cuboid,
  cylinder,
  type Entity,
  having,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  plane,
  query,
  regularPolygon,
  sphere,
  system,
  torus,
  Transform,
} from 'covey';

/** Builds the jack-in-the-box below the entity that has the player. */
export const spawnToy = system(
  'spawnToy',
  {
    commands: Commands,
    meshes: mut(Meshes),
    materials: mut(Materials),
    players: query(having(AnimationPlayer)),
  },
  ({ commands, meshes, materials, players }) => {
    const [toy] = players.single();
    const shape = (mesh: Mesh, color: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color) })),
    ];
    const attach = (
      parent: Entity,
      [x, y, z]: number[],
      ...parts: Bundle[]
    ): Entity => commands.spawn(ChildOf(parent), Transform.fromXyz(x, y, z), parts);

    // #region targets
    const lid = attach(toy, [-0.6, 1, 0], AnimationTarget('lid'));
    const crank = attach(toy, [0.6, 0.5, 0], AnimationTarget('crank'));
    const spring = attach(toy, [0, 0, 0], AnimationTarget('spring'));
    const head = attach(toy, [0, 0, 0], AnimationTarget('head'));
    // #endregion

    attach(toy, [0, -0.05, 0], shape(cylinder(1.1, 0.1), '#ff9ec4'));
    attach(toy, [0, 0.49, 0], shape(cuboid(1.2, 0.98, 1.2), '#14c4b8'));
    attach(toy, [0, 0.985, 0], shape(plane(1.05, 1.05), '#10303c'));
    attach(toy, [0, 0.5, 0.61], shape(regularPolygon(0.36, 6), '#ffd23f'));
    attach(lid, [0.6, 0.04, 0], shape(cuboid(1.24, 0.08, 1.24), '#ffd23f'));
    attach(crank, [0.1, 0, 0], shape(cuboid(0.2, 0.06, 0.06), '#ffffff'));
    attach(crank, [0.2, 0.13, 0], shape(cuboid(0.06, 0.32, 0.06), '#ffffff'));
    attach(crank, [0.3, 0.27, 0], shape(sphere(0.1, 16), '#ff4060'));

    const coil = shape(torus(0.2, 0.022, 24), '#ffffff');
    for (let y = 0.1; y < 1; y += 0.085) attach(spring, [0, y, 0], coil);

    attach(head, [0, 0, 0], shape(torus(0.24, 0.09, 32), '#ff4060'));
    attach(head, [0, 0.32, 0], shape(sphere(0.34, 32), '#ffe6cc'));
    attach(head, [0, 0.29, 0.35], shape(sphere(0.08, 16), '#ff4060'));
    attach(head, [0, 0.73, 0], shape(cone(0.22, 0.32, 32), '#ffd23f'));
    const eye = [shape(sphere(0.055, 16), '#20142e'), AnimationTarget('eye')];
    for (const x of [-0.13, 0.13]) attach(head, [x, 0.41, 0.28], eye);
  },
);
