import {
  App,
  Camera,
  Camera2d,
  Color,
  Commands,
  mut,
  Orthographic,
  platform,
  Plugins2d,
  query,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  workerPool,
} from 'covey';
import { julia } from './julia.ts';

const TILE = 0.02;

// #region host
const host = platform();
// #endregion

// #region pool
workerPool.resize(Math.min(host.cores - 1, 3));
const workers = await workerPool.start();
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  const tile = Sprite({ size: new Vec2(TILE, TILE) });
  for (let x = -80; x <= 80; x++) {
    for (let y = -50; y <= 50; y++) {
      commands.spawn(tile, Transform.fromXyz(x * TILE, y * TILE));
    }
  }
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#2b0a70'), msaa: false }),
    Orthographic({ minWidth: 160 * TILE }),
  );
});

const readout = document.body.appendChild(document.createElement('output'));
readout.style.cssText =
  'position: fixed; top: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000a; color: white; font: 12px/1.5 monospace; white-space: pre';

const paint = system(
  'paint',
  { tiles: query(Transform, mut(Sprite)), time: Time },
  ({ tiles, time }) => {
    const sway = 0.27 * Math.sin(time.elapsed * 0.3 + 0.3);
    const push = Vec2.fromAngle(Math.PI - sway - 0.07).scale(0.8);

    // #region share
    const before = workerPool.rowsDone;
    tiles.run(julia, { pushX: push.x, pushY: push.y });
    const share = (workerPool.rowsDone - before) / tiles.count;
    // #endregion

    const facts = { ...host, workers, theirShare: `${Math.round(share * 100)}%` };
    readout.value = Object.entries(facts)
      .map(([name, value]) => `${name.padEnd(14)}${value}`)
      .join('\n');
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, paint)
  .run();
