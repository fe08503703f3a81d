import {
  App,
  Camera2d,
  capsule2d,
  circle,
  Color,
  ColorMaterials,
  Commands,
  ellipse,
  having,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  query,
  rectangle,
  regularPolygon,
  ring,
  sector,
  Startup,
  system,
  Time,
  Transform,
  Update,
} from 'covey';

// #region shapes
const shapes = [
  { mesh: circle(70), color: '#ff6b6b' },
  { mesh: regularPolygon(80, 3), color: '#ffa94d' },
  { mesh: rectangle(115, 115), color: '#ffd43b' },
  { mesh: ring(42, 70), color: '#69db7c' },
  { mesh: capsule2d(38, 72), color: '#f783ac' },
  { mesh: regularPolygon(74, 6), color: '#b197fc' },
  { mesh: sector(70, 5), color: '#4dabf7' },
  { mesh: ellipse(76, 48), color: '#3bc9db' },
];
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    // #region spawn
    shapes.forEach(({ mesh, color }, index) => {
      const x = -285 + (index % 4) * 190;
      const y = index < 4 ? 100 : -100;
      commands.spawn(
        Mesh2d(meshes.add(mesh)),
        MeshMaterial2d(materials.add({ color: Color.hex(color) })),
        Transform.fromXyz(x, y),
      );
    });
    // #endregion

    // #region camera
    commands.spawn(Camera2d, Orthographic({ minWidth: 840, minHeight: 525 }));
    // #endregion
  },
);

// #region turn
const turn = system(
  'turn',
  { drawn: query(mut(Transform), having(Mesh2d)), time: Time },
  ({ drawn, time }) => {
    drawn.each((transform) => transform.rotateZ(0.4 * time.delta));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, turn)
  .run();
