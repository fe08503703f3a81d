import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  Cameras,
  chain,
  Color,
  Commands,
  component,
  f64,
  First,
  having,
  Images,
  Last,
  mut,
  Node,
  Orthographic,
  Pickable,
  Plugins2d,
  Pointer,
  query,
  Random,
  RealTime,
  RenderStats,
  resource,
  Sprite,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  Update,
  Vec2,
  vec2,
} from 'covey';

const [WALL, FLOOR, GRAVITY] = [376, -232, 700];
const SIZE = new Vec2(48, 36);
/** Birds a second: from the pointer, and from the fountain that starts things off. */
const [POUR_RATE, FOUNTAIN_RATE] = [4000, 400];

const Velocity = component('Velocity', vec2());
const Dice = resource('Dice', () => new Random(1));
const Bird = resource('Bird', (world) =>
  world.resource(AssetServer).load(Images, 'assets/bird.png'),
);

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#22184a'), msaa: false }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
  commands.spawn(
    Text,
    TextStyle({ size: 12, family: 'monospace' }),
    Node({
      margin: 8,
      padding: [6, 10],
      radius: 6,
      background: Color.hex('#000b'),
    }),
    Pickable(false),
  );
});

const pour = system(
  'pour',
  {
    commands: Commands,
    eyes: query(having(Camera)),
    cameras: Cameras,
    pointer: Pointer,
    bird: Bird,
    dice: mut(Dice),
    time: Time,
  },
  ({ commands, eyes, cameras, pointer, bird, dice, time }) => {
    // #region pour
    const release = (rate: number, x: number, y: number): void => {
      for (let count = 0; count < rate * time.delta; count++) {
        const angle = dice.range(0, Math.PI);
        const speed = dice.range(250, 700);
        const hue = angle * 100 + time.elapsed * 30;
        commands.spawn(
          Sprite({ image: bird, size: SIZE, color: Color.hsl(hue, 1, 0.72) }),
          Transform.fromXyz(x, y),
          Velocity(new Vec2(Math.cos(angle) * speed, Math.sin(angle) * speed)),
        );
      }
    };

    const spot = cameras.screenToWorld2d(eyes.single()[0], pointer.position);
    if (spot && (pointer.pressed() || pointer.justPressed()))
      release(POUR_RATE, spot.x, spot.y);
    if (time.elapsed < 1.5) release(FOUNTAIN_RATE, 0, -100);
    // #endregion
  },
);

// #region bounce
const bounce = system(
  'bounce',
  { birds: query(mut(Transform), mut(Velocity)), time: Time },
  ({ birds, time: { delta } }) => {
    birds.each(({ translation, scale }, { value: velocity }) => {
      translation.x += velocity.x * delta;
      translation.y += (velocity.y - (GRAVITY * delta) / 2) * delta;
      velocity.y -= GRAVITY * delta;
      if (translation.x * Math.sign(velocity.x) > WALL) velocity.x *= -1;
      if (translation.y < FLOOR) velocity.y = Math.abs(velocity.y);
      scale.x = velocity.x < 0 ? -1 : 1;
    });
  },
);
// #endregion

// #region measure
/** In milliseconds. `work` and `frame` are running averages. */
const Timing = resource('Timing', { start: f64(), work: f64(), frame: f64() });

const startTimer = system('startTimer', { timing: mut(Timing) }, ({ timing }) => {
  timing.start = performance.now();
});

const report = system(
  'report',
  {
    labels: query(mut(Text)),
    birds: query(having(Velocity)),
    timing: mut(Timing),
    stats: RenderStats,
    time: RealTime,
  },
  ({ labels, birds, timing, stats, time }) => {
    timing.work += (performance.now() - timing.start - timing.work) * 0.1;
    timing.frame += (time.delta * 1000 - timing.frame) * 0.1;
    labels.single()[0].value = [
      `sprites  ${birds.count.toLocaleString('en')}`,
      `draws    ${stats.drawCalls}`,
      `frame    ${timing.frame.toFixed(1)} ms`,
      `work     ${timing.work.toFixed(1)} ms`,
      'Press and hold to add more',
    ].join('\n');
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(First, startTimer)
  .addSystems(Update, chain(pour, bounce))
  .addSystems(Last, report)
  .run();
