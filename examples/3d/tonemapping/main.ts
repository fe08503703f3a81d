import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  Color,
  Commands,
  cuboid,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  Orthographic,
  plane,
  Plugins3d,
  query,
  sphere,
  SpotLight,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Tonemapping,
  Transform,
  UiPlugin,
  Update,
  Vec3,
  Viewport,
} from 'covey';

const CURVES = ['none', 'reinhard', 'aces', 'agx'] as const;
const LAMPS = ['#ff2a14', '#ff9410', '#20e060', '#1a50ff', '#e020ff'];

const addCameras = system('addCameras', { commands: Commands }, ({ commands }) => {
  CURVES.forEach((curve, row) => {
    // #region cameras
    commands.spawn(
      Camera3d,
      Camera({ order: row }),
      Tonemapping({ curve, exposure: 1 }),
      Viewport({ y: row * 0.2525, height: 0.2425 }),
      Orthographic({ minWidth: 15 }),
      Transform.fromXyz(0, 2.6, 8).lookingAt(new Vec3(0, 0.85, 0)),
    );
    // #endregion

    commands.spawn(
      Text(curve),
      TextStyle({ size: 12 }),
      Node({
        top: `${row * 25.25}%`,
        margin: 4,
        padding: [1, 6],
        radius: 6,
        background: Color.hex('#000b'),
      }),
    );
  });
});

const addScene = system(
  'addScene',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const plaster = MeshMaterial3d(materials.add({ roughness: 0.9 }));
    const glaze = MeshMaterial3d(materials.add({ roughness: 0.25 }));
    commands.spawn(Mesh3d(meshes.add(plane(20, 30))), plaster);
    commands.spawn(
      Mesh3d(meshes.add(cuboid(20, 12, 1))),
      plaster,
      Transform.fromXyz(0, 0, -1.5),
    );

    const ball = Mesh3d(meshes.add(sphere(0.45, 32)));
    LAMPS.forEach((color, at) => {
      const x = (at - 2) * 3;
      commands.spawn(ball, glaze, Transform.fromXyz(x, 0.45, -0.3));
      // #region lamps
      commands.spawn(
        SpotLight({ color: Color.hex(color), outerAngle: 0.56 }),
        Transform.fromXyz(x, 2.3, 0.35).lookingAt(new Vec3(x, 0, -0.65)),
      );
      // #endregion
    });
  },
);

// #region swell
const swell = system(
  'swell',
  { lamps: query(mut(SpotLight)), time: Time },
  ({ lamps, time }) => {
    const stops = 3.8 + 2.8 * Math.sin(time.elapsed * 0.6);
    lamps.each((lamp) => (lamp.intensity = 2 ** stops));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ color: Color.hex('#8f8fff'), intensity: 0.07 }))
  .addSystems(Startup, addCameras, addScene)
  .addSystems(Update, swell)
  .run();
