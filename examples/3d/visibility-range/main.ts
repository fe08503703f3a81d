import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  DirectionalLight,
  having,
  Materials,
  Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  Plugins3d,
  Quat,
  query,
  Random,
  RenderStats,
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
  VisibilityRange,
} from 'covey';

// #region levels
const LEVELS = [
  { segments: 40, color: '#ff4f8b', start: 0, end: 9 },
  { segments: 10, color: '#ffb020', start: 9, end: 15 },
  { segments: 4, color: '#17b8b0', start: 15, end: 36 },
];
// #endregion

const Readout = component('Readout');

// #region faceted
/** A copy whose triangles share no corners, so that each is shaded flat. */
function faceted(mesh: Mesh): Mesh {
  const points = mesh.points();
  const corners = Array.from(mesh.indices, (index) => points[index]);
  return new Mesh({ positions: corners.flatMap(({ x, y, z }) => [x, y, z]) });
}
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    // #region ranges
    const levels = LEVELS.map(({ segments, color, start, end }) => [
      Mesh3d(meshes.add(faceted(torus(0.7, 0.3, segments)))),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color) })),
      VisibilityRange({ start, end, fade: 1.5 }),
    ]);
    // #endregion

    // #region spawn
    const random = new Random(4);
    for (let x = -10; x <= 10; x++) {
      for (let z = -18; z <= 1; z++) {
        const tilt = Quat.fromEuler(
          random.range(-0.9, 0.9),
          random.range(0.4, 1.1),
          0,
        );
        const place = Transform.fromXyz(x * 2.7 + (z % 2) * 1.35, 0, z * 2.7);
        const doughnut = commands.spawn(place.withRotation(tilt));
        for (const level of levels) commands.spawn(level, ChildOf(doughnut));
      }
    }
    // #endregion

    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-2, 3, 1.5).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#fdeee4') }),
      Transform.fromXyz(0, 4.2, 0).lookingAt(new Vec3(0, 0, -9.5)),
    );

    commands.spawn(
      Readout,
      Text,
      TextStyle({ size: 12 }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

const glide = system(
  'glide',
  { cameras: query(mut(Transform), having(Camera)), time: Time },
  ({ cameras, time }) => {
    cameras.each(({ translation }) => {
      translation.z = 6 * Math.cos(time.elapsed * 0.3) - 4;
    });
  },
);

// #region readout
const report = system(
  'report',
  { readouts: query(mut(Text), having(Readout)), stats: RenderStats },
  ({ readouts, stats }) => {
    const [readout] = readouts.single();
    readout.value = `${stats.instances} meshes in ${stats.drawCalls} draws`;
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0.3 }))
  .addSystems(Startup, setup)
  .addSystems(Update, glide, report)
  .run();
