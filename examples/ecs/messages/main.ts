import {
  App,
  Camera,
  Camera2d,
  chain,
  Color,
  Commands,
  component,
  f32,
  i32,
  Mesh2d,
  Meshes,
  message,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Random,
  reader,
  resource,
  ring,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  writer,
} from 'covey';

const GAUGES = 20;

// #region message
const Splash = message<{ x: number; y: number }>('Splash');
// #endregion

const Drop = component('Drop', { floor: f32() });
const Ripple = component('Ripple', { age: f32() });
const Gauge = component('Gauge', { column: i32() });
const RingMesh = resource('RingMesh', (world) =>
  world.resource(mut(Meshes)).add(ring(0.9, 1)),
);

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  const random = new Random(5);
  const streak = Sprite({ size: new Vec2(2.5, 26), color: Color.hex('#d6f6ff') });
  for (let count = 0; count < 70; count++) {
    const floor = random.range(-110, 90);
    commands.spawn(
      Drop({ floor }),
      streak,
      Transform.fromXyz(random.range(-400, 400), floor + random.range(0, 420), 2),
    );
  }
  for (let column = 0; column < GAUGES; column++) {
    commands.spawn(
      Gauge({ column }),
      Sprite({ size: new Vec2(34, 8), color: Color.hex('#ffc857') }),
      Transform.fromXyz(-380 + column * 40, -250, 3),
    );
  }
  commands.spawn(
    Sprite({ size: new Vec2(4000, 1000), color: Color.hex('#14697f') }),
    Transform.fromXyz(0, -385, -1),
  );
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#6a9fbd') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
});

// #region rain
const rain = system(
  'rain',
  { drops: query(Drop, mut(Transform)), splash: writer(Splash), time: Time },
  ({ drops, splash, time }) => {
    drops.each(({ floor }, { translation }) => {
      translation.y -= 340 * time.delta;
      if (translation.y > floor) return;
      splash({ x: translation.x, y: floor });
      translation.y += 420;
      translation.x = ((translation.x + 697) % 800) - 400;
    });
  },
);
// #endregion

// #region ripple
const ripple = system(
  'ripple',
  { commands: Commands, splashes: reader(Splash), mesh: RingMesh },
  ({ commands, splashes, mesh }) => {
    for (const { x, y } of splashes) {
      commands.spawn(Ripple, Mesh2d(mesh), Transform.fromXyz(x, y));
    }
  },
);
// #endregion

// #region measure
const measure = system(
  'measure',
  { splashes: reader(Splash), gauges: query(Gauge, mut(Sprite)), time: Time },
  ({ splashes, gauges, time }) => {
    const columns = splashes.map(({ x }) => Math.floor((x + 400) / 40));
    gauges.each(({ column }, { size }) => {
      const caught = columns.filter((hit) => hit === column).length;
      size.y = size.y * Math.exp(-1.2 * time.delta) + caught * 50;
    });
  },
);
// #endregion

const spread = system(
  'spread',
  { commands: Commands, ripples: query(mut(Ripple), mut(Transform)), time: Time },
  ({ commands, ripples, time }) => {
    ripples.each((ripple, { scale }, entity) => {
      ripple.age += time.delta;
      scale.set(ripple.age * 60, ripple.age * 18, 1);
      if (ripple.age > 0.8) commands.despawn(entity);
    });
  },
);

// #region order
await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(rain, ripple, measure, spread))
  .run();
// #endregion
