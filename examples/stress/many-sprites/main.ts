import {
  App,
  AssetServer,
  Camera2d,
  Color,
  Commands,
  First,
  having,
  Images,
  Last,
  mut,
  Node,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  Random,
  RenderStats,
  resource,
  f64,
  Sprite,
  SpriteSheets,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  Update,
} from 'covey';

const SIDE = 320;
const SPACING = 64;

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer, sheets: mut(SpriteSheets) },
  ({ commands, assets, sheets }) => {
    // #region field
    const image = assets.load(Images, 'assets/gems.png');
    const sheet = sheets.add({ image, columns: 4 });
    const random = new Random(1);
    for (let row = -SIDE / 2; row < SIDE / 2; row++) {
      for (let column = -SIDE / 2; column < SIDE / 2; column++) {
        const hue = 200 + 110 * (Math.sin(column / 9) + Math.sin(row / 7));
        commands.spawn(
          Sprite({
            sheet,
            frame: random.int(0, 4),
            color: Color.hsl(hue, 0.95, 0.62),
          }),
          Transform.fromXyz(column * SPACING, row * SPACING)
            .withRotation(Quat.fromRotationZ(random.range(0, 7)))
            .withScale(random.range(0.7, 1.15)),
        );
      }
    }
    // #endregion

    commands.spawn(Camera2d, Orthographic({ minWidth: 1920, minHeight: 1200 }));
    commands.spawn(
      Node({
        position: 'absolute',
        left: 8,
        top: 8,
        padding: 8,
        radius: 6,
        background: Color.hex('#000000cc'),
      }),
      Text(''),
      TextStyle({ family: 'monospace', size: 12 }),
    );
  },
);

// #region drift
const drift = system(
  'drift',
  { cameras: query(mut(Transform), having(Camera2d)), time: Time },
  ({ cameras, time }) => {
    const [camera] = cameras.single();
    camera.rotateZ(0.06 * time.delta);
    camera.translation = camera.translation.add(
      camera.right().scale(220 * time.delta),
    );
  },
);
// #endregion

// #region measure
const Stopwatch = resource('Stopwatch', { start: f64(), average: f64() });

const startWatch = system('startWatch', { watch: mut(Stopwatch) }, ({ watch }) => {
  watch.start = performance.now();
});

const report = system(
  'report',
  { readouts: query(mut(Text)), stats: RenderStats, watch: mut(Stopwatch) },
  ({ readouts, stats, watch }) => {
    watch.average += (performance.now() - watch.start - watch.average) * 0.1;
    const [readout] = readouts.single();
    readout.value = [
      `sprites   ${(SIDE * SIDE).toLocaleString('en')}`,
      `in view   ${stats.instances.toLocaleString('en')}`,
      `draws     ${stats.drawCalls}`,
      `uploaded  ${Math.round(stats.uploadedBytes / 1000)} kB`,
      `frame     ${watch.average.toFixed(1)} ms`,
    ].join('\n');
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(First, startWatch)
  .addSystems(Update, drift)
  .addSystems(Last, report)
  .run();
