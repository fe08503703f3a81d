import {
  App,
  Camera,
  Camera2d,
  Color,
  Commands,
  component,
  f64,
  having,
  i32,
  local,
  mut,
  Node,
  Orthographic,
  Plugins2d,
  PostUpdate,
  Quat,
  query,
  resource,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  TransformSystems,
  UiPlugin,
  Update,
} from 'covey';
import { Joint, NODES, trees } from './trees.ts';

const SECONDS_A_TURN = 3;

const Turn = resource('Turn', { tree: i32() });
const Readout = component('Readout');

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  trees.forEach(({ build, x, y }, tree) =>
    build(commands, tree, commands.spawn(Transform.fromXyz(x, y))),
  );
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#fdf6e3') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );

  commands.spawn(
    Readout,
    Text,
    TextStyle({ size: 12, family: 'monospace' }),
    Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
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

// #region measure
const Stopwatch = resource('Stopwatch', { start: f64() });

const startTimer = system('startTimer', { timer: mut(Stopwatch) }, ({ timer }) => {
  timer.start = performance.now();
});

const report = system(
  'report',
  {
    readouts: query(mut(Text), having(Readout)),
    timer: Stopwatch,
    turn: Turn,
    averages: local(() => trees.map(() => 0)),
  },
  ({ readouts, timer, turn, averages: { value: costs } }) => {
    costs[turn.tree] += (performance.now() - timer.start - costs[turn.tree]) * 0.05;
    const lines = trees.map(
      ({ name }, tree) =>
        `${tree === turn.tree ? '>' : ' '} ${name.padEnd(10)}${costs[tree].toFixed(2)} ms`,
    );
    const [readout] = readouts.single();
    readout.value = [`${NODES} entities each`, ...lines].join('\n');
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, sway)
  .addSystems(
    PostUpdate,
    startTimer.before(TransformSystems),
    report.after(TransformSystems),
  )
  .run();
// #endregion
