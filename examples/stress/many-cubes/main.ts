import {
  AmbientLight,
  App,
  Camera3d,
  Color,
  Commands,
  component,
  cuboid,
  DirectionalLight,
  f32,
  f64,
  First,
  having,
  Last,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  Plugins3d,
  query,
  RenderStats,
  resource,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  Update,
  Vec3,
} from 'covey';

const RADIUS = 90;

const Ripple = component('Ripple', { distance: f32() });
const Readout = component('Readout');

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    // #region shared
    const cube = Mesh3d(meshes.add(cuboid(0.85, 0.85, 0.85)));
    const rings = Array.from({ length: RADIUS }, (_, ring) =>
      MeshMaterial3d(
        materials.add({ baseColor: Color.hsl(50 - ring * 2.6, 0.9, 0.64) }),
      ),
    );
    // #endregion

    // #region spawn
    for (let x = -RADIUS; x <= RADIUS; x++) {
      for (let z = -RADIUS; z <= RADIUS; z++) {
        const distance = Math.hypot(x, z);
        if (distance >= RADIUS) continue;
        const material = rings[Math.floor(distance)];
        commands.spawn(
          cube,
          material,
          Transform.fromXyz(x, 0, z),
          Ripple({ distance }),
        );
      }
    }
    // #endregion

    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-1, 3, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Transform.fromXyz(42, 46, 62).lookingAt(new Vec3(0, -6, 0)),
    );

    commands.spawn(
      Readout,
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

// #region ripple
const ripple = system(
  'ripple',
  { cubes: query(mut(Transform), Ripple), time: Time },
  ({ cubes, time }) => {
    cubes.each(({ translation }, { distance }) => {
      const wave = Math.cos(distance / 3.5 - time.elapsed * 2);
      translation.y = (wave * 160) / (distance + 20);
    });
  },
);
// #endregion

// #region measure
const Stopwatch = resource('Stopwatch', { start: f64(), average: f64() });

const startTimer = system('startTimer', { timer: mut(Stopwatch) }, ({ timer }) => {
  timer.start = performance.now();
});

const report = system(
  'report',
  {
    readouts: query(mut(Text), having(Readout)),
    timer: mut(Stopwatch),
    stats: RenderStats,
  },
  ({ readouts, timer, stats }) => {
    timer.average += (performance.now() - timer.start - timer.average) * 0.1;
    const [readout] = readouts.single();
    readout.value = [
      `cubes     ${stats.instances.toLocaleString('en')}`,
      `draws     ${stats.drawCalls}`,
      `uploaded  ${Math.round(stats.uploadedBytes / 1000)} kB`,
      `frame     ${timer.average.toFixed(1)} ms`,
    ].join('\n');
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0.15 }))
  .addSystems(Startup, setup)
  .addSystems(First, startTimer)
  .addSystems(Update, ripple)
  .addSystems(Last, report)
  .run();
