import {
  App,
  Camera,
  Camera2d,
  Color,
  Commands,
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
  workerPool,
} from 'covey';
import { melt, OIL } from './wax.ts';

const TILE = 5;
const BLOBS = 32;

// #region host
const host = platform();
// #endregion

// #region pool
workerPool.resize(Math.min(host.cores - 1, 3));
const workers = await workerPool.start();
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  const tile = Sprite({ size: new Vec2(TILE, TILE) });
  for (let x = -400; x <= 400; x += TILE) {
    for (let y = -250; y <= 250; y += TILE) {
      commands.spawn(tile, Transform.fromXyz(x, y));
    }
  }
  commands.spawn(
    Camera2d,
    Camera({ clearColor: OIL, msaa: false }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
  commands.spawn(
    Text,
    TextStyle({ size: 12, family: 'monospace' }),
    Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
  );
});

const paint = system(
  'paint',
  { tiles: query(Transform, mut(Sprite)), time: Time, readout: query(mut(Text)) },
  ({ tiles, time, readout }) => {
    const blobs = Array.from({ length: BLOBS }, (_, blob) => {
      const x = 680 * ((blob + 0.5) / BLOBS - 0.5);
      const phase = blob * blob + time.elapsed * (0.2 + (blob % 5) * 0.06);
      return { at: new Vec2(x, 190 * Math.sin(phase)) };
    });

    // #region share
    const before = workerPool.rowsDone;
    tiles.run(melt, { blobs });
    const share = (workerPool.rowsDone - before) / tiles.count;
    // #endregion

    const facts = { ...host, workers, theirShare: `${Math.round(share * 100)}%` };
    const [text] = readout.single();
    text.value = Object.entries(facts)
      .map(([name, value]) => `${name.padEnd(14)}${value}`)
      .join('\n');
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, paint)
  .run();
