import {
  AmbientLight,
  App,
  type Bundle,
  Camera3d,
  children,
  Color,
  Commands,
  component,
  DirectionalLight,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  NoShadowCasting,
  NoShadowReceiving,
  Perspective,
  plane,
  Plugins3d,
  Quat,
  query,
  sphere,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  torus,
  Transform,
  UiPlugin,
  Update,
  Vec3,
} from 'covey';

const Hoop = component('Hoop');

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const paint = (hex: string): Bundle =>
      MeshMaterial3d(materials.add({ baseColor: Color.hex(hex) }));

    // #region sun
    commands.spawn(
      DirectionalLight({
        color: Color.hex('#fff0d4'),
        shadows: true,
        cascades: 1,
        shadowDistance: 15,
      }),
      Transform.fromXyz(-1.5, 6, 2).lookingAt(Vec3.ZERO),
    );
    // #endregion

    // #region balls
    const ball = [Mesh3d(meshes.add(sphere(0.85, 48))), paint('#ffffff')];
    commands.spawn(ball, Transform.fromXyz(-2.6, 1.6, 0));
    commands.spawn(ball, Transform.fromXyz(0, 1.6, 0), NoShadowCasting);
    commands.spawn(ball, Transform.fromXyz(2.6, 1.6, 0), NoShadowReceiving);
    // #endregion

    // #region hoops
    const hoop = [
      Hoop,
      Mesh3d(meshes.add(torus(0.55, 0.12, 48))),
      paint('#f23d4f'),
    ];
    for (const x of [-2.6, 0, 2.6]) {
      commands.spawn(
        hoop,
        Transform.fromXyz(x - 0.35, 3.1, 0.35).withRotation(
          Quat.fromRotationZ(0.35),
        ),
      );
    }
    // #endregion

    commands.spawn(Mesh3d(meshes.add(plane(100, 100))), paint('#ffc44d'));
    commands.spawn(
      Camera3d,
      Perspective({ fov: 0.6 }),
      Transform.fromXyz(0, 5.5, 8.2).lookingAt(new Vec3(0, 1.65, 0)),
    );
  },
);

const swing = system(
  'swing',
  { hoops: query(mut(Transform), having(Hoop)), time: Time },
  ({ hoops, time }) => {
    hoops.each((transform) => transform.rotateY(1.2 * time.delta));
  },
);

const addLabels = system('addLabels', { commands: Commands }, ({ commands }) => {
  const labels = ['Ordinary', 'No casting', 'No receiving'].map((name) => [
    Text(name),
    TextStyle({ size: 12 }),
    Node({ padding: [1, 6], radius: 6, background: Color.hex('#000b') }),
  ]);
  commands.spawn(
    Node({
      display: 'grid',
      columns: 3,
      justifyItems: 'center',
      justifySelf: 'center',
      width: '140vh',
      maxWidth: '100%',
      top: 4,
    }),
    children(...labels),
  );
});

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ color: Color.hex('#c9a8ff'), intensity: 0.35 }))
  .addSystems(Startup, setup, addLabels)
  .addSystems(Update, swing)
  .run();
