import {
  App,
  Camera,
  Camera2d,
  Color,
  Commands,
  i32,
  mut,
  Orthographic,
  Plugins2d,
  PostUpdate,
  Quat,
  query,
  resource,
  Startup,
  system,
  Time,
  Transform,
  TransformSystems,
  Update,
} from 'covey';
import { Joint, NODES, trees } from './trees.ts';

const SECONDS_A_TURN = 3;

const Turn = resource('Turn', { tree: i32() });

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  trees.forEach(({ build, x, y }, tree) =>
    build(commands, tree, commands.spawn(Transform.fromXyz(x, y))),
  );
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#fdf6e3') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
});

// #region sway
const sway = system(
  'sway',
  { joints: query(mut(Transform), Joint), turn: mut(Turn), time: Time },
  ({ joints, turn, time }) => {
    const turns = time.elapsed / SECONDS_A_TURN;
    const moving = (turn.tree = Math.floor(turns) % trees.length);
    const wind = Math.sin(2 * Math.PI * turns);
    joints.each((transform, { tree, rest, sway }) => {
      if (tree === moving)
        transform.rotation = Quat.fromRotationZ(rest + sway * wind);
    });
  },
);
// #endregion

const readout = document.body.appendChild(document.createElement('output'));
readout.style.cssText =
  'position: fixed; top: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 12px/1.5 monospace; white-space: pre';

// #region measure
const costs = trees.map(() => 0);
let start = 0;

const startTimer = system('startTimer', {}, () => {
  start = performance.now();
});

const report = system('report', { turn: Turn }, ({ turn }) => {
  costs[turn.tree] += (performance.now() - start - costs[turn.tree]) * 0.05;
  const lines = trees.map(
    ({ name }, tree) =>
      `${tree === turn.tree ? '>' : ' '} ${name.padEnd(10)}${costs[tree].toFixed(2)} ms`,
  );
  readout.value = [`${NODES} entities each`, ...lines].join('\n');
});

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, sway)
  .addSystems(
    PostUpdate,
    startTimer.before(TransformSystems),
    report.after(TransformSystems),
  )
  .run();
// #endregion
