import {
  AmbientLight,
  App,
  AssetServer,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  EnvironmentLight,
  Images,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  OrbitController,
  OrbitPlugin,
  Perspective,
  Pickable,
  Plugins3d,
  Quat,
  Skybox,
  sphere,
  Startup,
  system,
  Text,
  TextStyle,
  torus,
  Transform,
  UiPlugin,
} from 'covey';

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, meshes, materials }) => {
    // #region sky
    const image = assets.load(Images, 'assets/sunset-cube.webp');
    commands.spawn(
      Camera3d,
      Skybox({ image }),
      EnvironmentLight({ image, intensity: 1.2 }),
      OrbitController({ autoRotate: 0.08, minDistance: 3, maxDistance: 20 }),
      Perspective({ fov: 1 }),
      Transform.fromXyz(0, -0.2, 4.4),
    );
    // #endregion

    // #region balls
    const chrome = materials.add({ metallic: 1, roughness: 0 });
    const gold = materials.add({
      baseColor: Color.hex('#ffcf7d'),
      metallic: 1,
      roughness: 0.25,
    });
    const chalk = materials.add({ roughness: 1 });
    // #endregion
    commands.spawn(Mesh3d(meshes.add(sphere(1.25))), MeshMaterial3d(chrome));
    const ring = commands.spawn(
      Mesh3d(meshes.add(torus(2, 0.09))),
      MeshMaterial3d(gold),
      Transform({ rotation: Quat.fromEuler(0, 0.4, -0.3) }),
    );
    commands.spawn(
      ChildOf(ring),
      Mesh3d(meshes.add(sphere(0.35, 32))),
      MeshMaterial3d(chalk),
      Transform.fromXyz(-1.6, 0, 1.2),
    );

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

await new App()
  .addPlugins(Plugins3d, OrbitPlugin, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0 }))
  .addSystems(Startup, setup)
  .run();
