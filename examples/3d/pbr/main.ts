import {
  AmbientLight,
  App,
  AssetServer,
  Camera,
  Camera3d,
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
  Orthographic,
  Plugins3d,
  Quat,
  query,
  sphere,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Tonemapping,
  Transform,
  UiPlugin,
  Update,
} from 'covey';

const COLUMNS = 7;
const ROWS = 4;

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, meshes, materials }) => {
    const ball = Mesh3d(meshes.add(sphere(0.45, 32)));
    // #region grid
    for (let row = 0; row < ROWS; row++) {
      for (let column = 0; column < COLUMNS; column++) {
        const material = materials.add({
          baseColor: Color.hex('#f7962e'),
          metallic: row / (ROWS - 1),
          roughness: column / (COLUMNS - 1),
        });
        commands.spawn(
          ball,
          MeshMaterial3d(material),
          Transform.fromXyz(column - (COLUMNS - 1) / 2, row - (ROWS - 1) / 2, 0),
        );
      }
    }
    // #endregion

    // #region camera
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#26434a') }),
      Orthographic({ minWidth: COLUMNS + 0.6, minHeight: ROWS + 0.8 }),
      EnvironmentLight({ image: assets.load(Images, 'assets/studio.hdr') }),
      Tonemapping,
      Transform.fromXyz(0, 0, 10),
    );
    // #endregion

    commands.spawn(
      Text('↑ more metallic    → rougher'),
      TextStyle({ size: 12 }),
      Node({
        alignSelf: 'end',
        margin: 4,
        padding: [1, 6],
        radius: 6,
        background: Color.hex('#000b'),
      }),
    );
  },
);

// #region turn
const turnStudio = system(
  'turnStudio',
  { lights: query(mut(EnvironmentLight)), time: Time },
  ({ lights, time }) => {
    lights.each((light) => {
      light.rotation = Quat.fromRotationY(0.7 * Math.sin(time.elapsed * 0.5));
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0 }))
  .addSystems(Startup, setup)
  .addSystems(Update, turnStudio)
  .run();
