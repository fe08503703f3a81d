import {
  AmbientLight,
  App,
  type Bundle,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  cuboid,
  cylinder,
  DirectionalLight,
  having,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  Plugins3d,
  Quat,
  query,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

// #region tags
const Moves = component('Moves');
const Rotates = component('Rotates');
const Scales = component('Scales');
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const solid = (mesh: Mesh, color: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color) })),
    ];
    const plinth = solid(cylinder(1.05, 0.3), '#fff6ee');
    const bar = solid(cuboid(0.035, 0.035, 1.035), '#47304f');

    const exhibit = (x: number, color: string, ...tags: Bundle[]): void => {
      const stand = commands.spawn(
        Transform.fromXyz(x, 0, 0).withRotation(Quat.fromRotationY(0.5)),
      );
      commands.spawn(ChildOf(stand), plinth, Transform.fromXyz(0, -1.15, 0));
      // #region cube
      commands.spawn(ChildOf(stand), solid(cuboid(), color), tags);
      // #endregion

      // A cage of twelve bars shows the cube as it would be if left alone.
      for (const axis of [Vec3.X, Vec3.Y, Vec3.Z]) {
        const rotation = Quat.fromRotationArc(Vec3.Z, axis);
        for (const a of [-0.5, 0.5]) {
          for (const b of [-0.5, 0.5]) {
            const translation = rotation.rotate(new Vec3(a, b, 0));
            commands.spawn(
              ChildOf(stand),
              bar,
              Transform({ translation, rotation }),
            );
          }
        }
      }
    };

    // #region exhibits
    exhibit(-3.45, '#f0483e', Moves);
    exhibit(-1.15, '#22b573', Rotates);
    exhibit(1.15, '#3b7bf5', Scales);
    exhibit(3.45, '#a459e8', Moves, Rotates, Scales);
    // #endregion

    commands.spawn(
      DirectionalLight({ intensity: 0.8 }),
      Transform.fromXyz(0, 5, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#ffd3b0') }),
      Orthographic({ minWidth: 9.6, minHeight: 6 }),
      Transform.fromXyz(0, 4.4, 10).lookingAt(new Vec3(0, 0.5, 0)),
    );
  },
);

// #region move
const move = system(
  'move',
  { cubes: query(mut(Transform), having(Moves)), time: Time },
  ({ cubes, time }) => {
    cubes.each(({ translation }) => {
      translation.y = 1 - Math.cos(2.4 * time.elapsed);
    });
  },
);
// #endregion

// #region rotate
const rotate = system(
  'rotate',
  { cubes: query(mut(Transform), having(Rotates)), time: Time },
  ({ cubes, time }) => {
    cubes.each((transform) => transform.rotateZ(0.7 * time.delta));
  },
);
// #endregion

// #region scale
const scale = system(
  'scale',
  { cubes: query(mut(Transform), having(Scales)), time: Time },
  ({ cubes, time }) => {
    const height = 1 + 0.7 * Math.sin(1.6 * time.elapsed);
    const width = 1 / Math.sqrt(height);
    cubes.each((transform) => transform.scale.set(width, height, width));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup)
  .addSystems(Update, move, rotate, scale)
  .run();
