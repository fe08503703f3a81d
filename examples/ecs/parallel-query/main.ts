import {
  App,
  Camera,
  Camera2d,
  Color,
  Commands,
  FloatLanes,
  IntLanes,
  kernel,
  mut,
  Node,
  Orthographic,
  platform,
  Plugins2d,
  query,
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
  Vec2Lanes,
  workerPool,
} from 'covey';

const TILE = 4;
const ROUNDS = 96;

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  const tile = Sprite({ size: new Vec2(TILE, TILE) });
  for (let y = -250; y <= 250; y += TILE) {
    for (let x = -400; x <= 400; x += TILE)
      commands.spawn(tile, Transform.fromXyz(x, y));
  }
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#fff9f9'), msaa: false }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
  commands.spawn(
    Text,
    TextStyle({ size: 12, family: 'monospace' }),
    Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
  );
});

// #region kernel
const julia = kernel(
  'julia',
  { transform: Transform, sprite: mut(Sprite), seed: vec2() },
  ({ transform: { translation }, sprite: { color }, seed }) => {
    let z = new Vec2Lanes(translation.x, translation.y).scale(1 / 230);
    let rounds = IntLanes.of(0);
    for (let round = 0; round < ROUNDS; round++) {
      const { x, y } = z;
      z = new Vec2Lanes(x.mul(x).sub(y.mul(y)), x.mul(y).mul(2)).add(seed);
      rounds = rounds.add(z.dot(z).lt(4).toInt());
    }
    const stay = rounds.toFloat().div(ROUNDS);
    const left = FloatLanes.of(1).sub(stay);
    const square = left.mul(left);
    color.r = square.mul(square).mul(square).mul(square).add(stay.mul(stay));
    color.g = square.mul(square).mul(0.95);
    color.b = left.mul(0.8).add(0.15);
  },
);
// #endregion

// #region threads
function describeThreads(): string {
  if (!platform().sharedMemory)
    return 'No workers: this page was served\nwithout COOP and COEP headers.';
  if (workerPool.size === 0) return 'No workers: the pool is empty.';
  return `workers     ${workerPool.size}`;
}
// #endregion

let share = 0;
let milliseconds = 0;

const paint = system(
  'paint',
  { tiles: query(Transform, mut(Sprite)), time: Time, readout: query(mut(Text)) },
  ({ tiles, time, readout }) => {
    // The best pictures come from seeds near the rim of this circle.
    const seed = Vec2.fromAngle(0.45 + time.elapsed * 0.12)
      .scale(0.275)
      .add(new Vec2(-1, 0));

    const start = performance.now();
    // #region run
    const before = workerPool.rowsDone;
    tiles.run(julia, { seed });
    const byWorkers = (workerPool.rowsDone - before) / tiles.count;
    // #endregion
    milliseconds += (performance.now() - start - milliseconds) * 0.05;
    share += (byWorkers - share) * 0.05;

    const [text] = readout.single();
    text.value = [
      `kernel      ${milliseconds.toFixed(1)} ms`,
      `by workers  ${Math.round(share * 100)}% of rows`,
      describeThreads(),
    ].join('\n');
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, paint)
  .run();
