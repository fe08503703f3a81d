import {
  AmbientLight,
  App,
  assetEvents,
  AssetServer,
  Camera,
  Camera3d,
  Color,
  Commands,
  cone,
  cuboid,
  DirectionalLight,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  Plugins3d,
  query,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';
import { Levels } from './level.ts';

const SHAPES = { box: cuboid(), cone: cone(0.75, 1, 20), ball: sphere(0.5, 16) };

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, meshes, materials }) => {
    // #region load
    assets.load(Levels, 'assets/garden.level');
    // #endregion

    commands.spawn(
      Mesh3d(meshes.add(cuboid(18, 0.8, 18))),
      MeshMaterial3d(materials.add({ baseColor: Color.hex('#d9a066') })),
      Transform.fromXyz(0, -0.4, 0),
    );
    commands.spawn(
      DirectionalLight({ intensity: 0.8, shadows: true, cascades: 1 }),
      Transform.fromXyz(-3, 4, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#bfe3f5') }),
      Orthographic({ minWidth: 26, minHeight: 18, near: 0.1 }),
    );
  },
);

// #region build
const build = system(
  'build',
  {
    events: assetEvents(Levels),
    levels: Levels,
    commands: Commands,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ events, levels, commands, meshes, materials }) => {
    for (const { kind, handle } of events) {
      if (kind !== 'added') continue;
      for (const { shape, color, height, places } of levels.get(handle) ?? []) {
        const mesh = Mesh3d(meshes.add(SHAPES[shape]));
        const paint = MeshMaterial3d(materials.add({ baseColor: color }));
        const scale = new Vec3(1, height, 1);
        for (const { x, z } of places) {
          const translation = new Vec3(x, height / 2, z);
          commands.spawn(mesh, paint, Transform({ translation, scale }));
        }
      }
    }
  },
);
// #endregion

const circle = system(
  'circle',
  { cameras: query(mut(Transform), having(Camera3d)), time: Time },
  ({ cameras, time }) => {
    const angle = 0.4 + 0.15 * time.elapsed;
    const [camera] = cameras.single();
    camera.translation.set(20 * Math.sin(angle), 15, 20 * Math.cos(angle));
    camera.lookAt(Vec3.ZERO);
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, setup)
  .addSystems(Update, build, circle)
  .run();
