import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  cylinder,
  DefaultPlugins,
  Fxaa,
  having,
  Images,
  Materials,
  Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  Orthographic,
  plane,
  Quat,
  query,
  sphere,
  Sprite,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  Update,
} from 'covey';

// #region modes
const MODES = [
  { name: 'None', msaa: false, effects: [] },
  { name: 'MSAA', msaa: true, effects: [] },
  { name: 'FXAA', msaa: false, effects: [Fxaa] },
];
// #endregion

const Boat = component('Boat');

const addCameras = system(
  'addCameras',
  { commands: Commands, images: mut(Images) },
  ({ commands, images }) => {
    MODES.forEach(({ name, msaa, effects }, column) => {
      // #region magnify
      const image = images.add({ width: 52, height: 160, filter: 'nearest' });
      commands.spawn(Sprite({ image }), Transform.fromXyz((column - 1) * 54, 0));
      // #endregion

      // #region camera
      commands.spawn(
        Camera3d,
        Camera({ msaa, target: image, clearColor: Color.hex('#ffd9a0') }),
        effects,
        Transform.fromXyz(0, 2.3, 15),
      );
      // #endregion

      commands.spawn(
        Text(name),
        TextStyle({ size: 12 }),
        Node({
          left: `${column * 33.75}%`,
          margin: 4,
          padding: [1, 6],
          radius: 6,
          background: Color.hex('#000b'),
        }),
      );
    });

    commands.spawn(
      Camera2d,
      Camera({ order: 1, msaa: false }),
      Orthographic({ minWidth: 160 }),
    );
  },
);

const addScene = system(
  'addScene',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const shape = (mesh: Mesh, color: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color), unlit: true })),
    ];
    const triangle = (...positions: number[]): Mesh => new Mesh({ positions });

    commands.spawn(shape(plane(60, 30), '#1487a8'));
    commands.spawn(shape(sphere(1.3), '#ff9d5c'), Transform.fromXyz(1.5, 6.2, -12));

    const boat = ChildOf(commands.spawn(Boat, Transform));
    const parts = [
      shape(triangle(-1.7, 0.5, 0, 0, -2, 0, 1.8, 0.6, 0), '#23204a'),
      shape(triangle(-1.6, 0.85, 0, -0.1, 0.75, 0, -0.1, 4.9, 0), '#e8344e'),
      shape(triangle(0.2, 0.8, 0, 1.4, 0.9, 0, 0.15, 4, 0), '#5b3cc4'),
      [shape(cylinder(0.045, 5.4, 8), '#23204a'), Transform.fromXyz(0, 2.7, 0)],
    ];
    for (const part of parts) commands.spawn(part, boat);

    // #region rope
    commands.spawn(
      shape(cylinder(0.018, 5.05, 8), '#23204a'),
      Transform.fromXyz(0.88, 2.95, 0).withRotation(Quat.fromRotationZ(0.355)),
      boat,
    );
    // #endregion
  },
);

const rock = system(
  'rock',
  { boats: query(mut(Transform), having(Boat)), time: Time },
  ({ boats, time }) => {
    boats.each((transform) => {
      transform.rotation = Quat.fromRotationZ(0.12 * Math.sin(time.elapsed * 0.8));
    });
  },
);

await new App()
  .addPlugins(DefaultPlugins)
  .addSystems(Startup, addCameras, addScene)
  .addSystems(Update, rock)
  .run();
