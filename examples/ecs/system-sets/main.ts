import {
  App,
  Camera,
  Camera2d,
  chain,
  Color,
  Commands,
  component,
  every,
  FixedTime,
  FixedUpdate,
  group,
  i32,
  mut,
  Node,
  not,
  Orthographic,
  Plugins2d,
  query,
  resource,
  Sprite,
  Startup,
  system,
  type System,
  systemSet,
  Text,
  TextStyle,
  Transform,
  UiPlugin,
  Vec2,
} from 'covey';

const COLUMNS = 13;
const STEP = 1 / COLUMNS;

const Turn = resource('Turn', { number: i32(-1), height: i32() });
const Block = component('Block', { column: i32() });

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Sprite({ size: new Vec2(770, 10), color: Color.hex('#2b2d52') }),
    Transform.fromXyz(0, -208),
  );
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#ece7fb') }),
    Orthographic({ minWidth: 840, minHeight: 525 }),
  );
  commands.spawn(
    Text('blue: Sensing, yellow: Thinking, pink: Acting'),
    TextStyle({ size: 12, color: Color.hex('#2b2d52') }),
    Node({ margin: [6, 10] }),
  );
});

const nextTurn = system(
  'nextTurn',
  { commands: Commands, blocks: query(Block), turn: mut(Turn) },
  ({ commands, blocks, turn }) => {
    turn.number += 1;
    turn.height = 0;
    blocks.each(({ column }, entity) => {
      if (column === turn.number % COLUMNS) commands.despawn(entity);
    });
  },
);

// #region systems
// A stand-in for real work: it shows when it ran by adding a block to the pile.
function stacker(name: string, color: string): System {
  return system(
    name,
    { commands: Commands, turn: mut(Turn) },
    ({ commands, turn }) => {
      const column = turn.number % COLUMNS;
      commands.spawn(
        Block({ column }),
        Sprite({ size: new Vec2(52, 64), color: Color.hex(color) }),
        Transform.fromXyz(
          (column - (COLUMNS - 1) / 2) * 58,
          -165 + turn.height * 70,
        ),
      );
      turn.height += 1;
    },
  );
}

const look = stacker('look', '#3452d9');
const listen = stacker('listen', '#6f9bff');
const plan = stacker('plan', '#f59f00');
const choose = stacker('choose', '#ffd43b');
const walk = stacker('walk', '#e0316b');
const sing = stacker('sing', '#ff8fb5');
// #endregion

// #region conditions
const isResting = system(
  'isResting',
  { turn: Turn },
  ({ turn }) => turn.number % 5 === 4,
);
const isEvenTurn = system(
  'isEvenTurn',
  { turn: Turn },
  ({ turn }) => turn.number % 2 === 0,
);
// #endregion

// #region sets
const Sensing = systemSet('Sensing');
const Thinking = systemSet('Thinking');
const Acting = systemSet('Acting');
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .insertResource(FixedTime({ step: STEP }))
  .addSystems(Startup, setup)
  // #region configure
  .configureSets(
    FixedUpdate,
    chain(Sensing, Thinking, Acting),
    Thinking.runIf(every(3 * STEP)),
    Acting.runIf(not(isResting)),
  )
  // #endregion
  // #region join
  .addSystems(
    FixedUpdate,
    sing.inSet(Acting).after(walk).runIf(isEvenTurn),
    walk.inSet(Acting),
    chain(plan, choose).inSet(Thinking),
    group(look, listen).inSet(Sensing),
    nextTurn.before(Sensing),
  )
  // #endregion
  .run();
