import {
  AmbientLight,
  App,
  AssetServer,
  Camera,
  Camera3d,
  clamp,
  Color,
  Commands,
  DirectionalLight,
  GltfPlugin,
  Node,
  OrbitController,
  OrbitPlugin,
  Perspective,
  Pickable,
  Plugins3d,
  PrimaryWindow,
  SceneRoot,
  Scenes,
  Startup,
  system,
  Text,
  TextStyle,
  Transform,
  UiPlugin,
  Vec3,
} from 'covey';

const setup = system(
  'setup',
  { commands: Commands, window: PrimaryWindow, assets: AssetServer },
  ({ commands, window, assets }) => {
    // #region model
    const island = assets.load(Scenes, 'assets/lighthouse.glb');
    commands.spawn(SceneRoot(island), Transform.fromXyz(0, -1, 0));
    // #endregion

    // #region stage
    commands.spawn(
      DirectionalLight({
        color: Color.hex('#fff3dc'),
        intensity: 0.85,
        shadows: true,
        shadowDistance: 25,
        cascades: 1,
      }),
      Transform.fromXyz(-4, 6, 5).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#bfe6ff') }),
      Transform.fromXyz(-3.6, 3, 8.8),
      // A tall, narrow canvas needs a wider lens.
      Perspective({ fov: 0.78 * clamp(window.height / window.width, 1, 2) }),
      OrbitController({
        target: new Vec3(0, -0.3, 0),
        autoRotate: 0.15,
        minDistance: 4,
        maxDistance: 20,
      }),
    );
    // #endregion

    commands.spawn(
      Text('Drag to orbit. Pinch or Ctrl+wheel to zoom.'),
      TextStyle({ size: 12 }),
      Node({
        alignSelf: 'end',
        margin: [8, 52, 8, 8],
        padding: 6,
        radius: 6,
        background: Color.hex('#000b'),
      }),
      Pickable(false),
    );
  },
);

// #region app
await new App()
  .addPlugins(Plugins3d, GltfPlugin, OrbitPlugin, UiPlugin)
  .insertResource(AmbientLight({ color: Color.hex('#cfe0ff'), intensity: 0.45 }))
  .addSystems(Startup, setup)
  .run();
// #endregion
