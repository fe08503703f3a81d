import {
  AmbientLight,
  AnimationClips,
  AnimationPlayer,
  App,
  AssetServer,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  DefaultPlugins,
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
  Quat,
  query,
  Random,
  RenderStats,
  resource,
  ring,
  SceneRoot,
  Scenes,
  Skin,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const COUNT = 1000;
const SPACING = 1.15;
const GAITS = [
  { name: 'Walk', speed: 0.6, color: '#2f7fd8' },
  { name: 'Run', speed: 1.8, color: '#56a8f0' },
];

const Lane = component('Lane', { turn: f32() });
const Readout = component('Readout');

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, meshes, materials }) => {
    const quail = SceneRoot(assets.load(Scenes, 'assets/quail.glb'));
    const random = new Random(1);
    for (let index = 0, left = COUNT; left > 0; index++) {
      const { name, speed, color } = GAITS[index % GAITS.length];
      const clip = assets.load(AnimationClips, `assets/quail.glb#${name}`);
      const radius = (index + 1.5) * SPACING;
      const places = Math.min(left, Math.floor((2 * Math.PI * radius) / SPACING));
      left -= places;

      // #region flock
      const lane = commands.spawn(Transform, Lane({ turn: speed / radius }));
      for (let place = 0; place < places; place++) {
        const rotation = Quat.fromRotationY((2 * Math.PI * place) / places);
        const translation = rotation.rotate(new Vec3(-radius, 0, 0));
        commands.spawn(
          quail,
          AnimationPlayer({ clip, time: random.next() }),
          Transform({ translation, rotation }),
          ChildOf(lane),
        );
      }
      // #endregion

      commands.spawn(
        Mesh3d(meshes.add(ring(radius - SPACING / 2, radius + SPACING / 2))),
        MeshMaterial3d(
          materials.add({ baseColor: Color.hex(color), roughness: 1 }),
        ),
        Transform({ rotation: Quat.fromRotationX(-Math.PI / 2) }),
      );
    }

    commands.spawn(
      DirectionalLight({ intensity: 0.8 }),
      Transform.fromXyz(-1, 3, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ msaa: false, clearColor: Color.hex('#e4f3ff') }),
      Transform.fromXyz(-7, 4.4, 14).lookingAt(new Vec3(-5.5, 0, 5.5)),
    );

    commands.spawn(
      Readout,
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

// #region circle
const circle = system(
  'circle',
  { lanes: query(mut(Transform), Lane), time: Time },
  ({ lanes, time }) => {
    lanes.each((transform, { turn }) => transform.rotateY(turn * time.delta));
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
    skins: query(Skin),
    entities: query(Transform),
    readouts: query(mut(Text), having(Readout)),
    timer: mut(Stopwatch),
    stats: RenderStats,
  },
  ({ skins, entities, readouts, timer, stats }) => {
    timer.average += (performance.now() - timer.start - timer.average) * 0.1;
    const [readout] = readouts.single();
    readout.value = [
      `quail     ${skins.count.toLocaleString('en')}`,
      `entities  ${entities.count.toLocaleString('en')}`,
      `draws     ${stats.drawCalls}`,
      `uploaded  ${Math.round(stats.uploadedBytes / 1000)} kB`,
      `frame     ${timer.average.toFixed(1)} ms`,
    ].join('\n');
  },
);
// #endregion

await new App()
  .addPlugins(DefaultPlugins)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, setup)
  .addSystems(First, startTimer)
  .addSystems(Update, circle)
  .addSystems(Last, report)
  .run();
