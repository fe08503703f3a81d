import {
  added,
  App,
  Camera,
  Camera2d,
  chain,
  changed,
  Color,
  Commands,
  component,
  f32,
  i32,
  mut,
  Node,
  Orthographic,
  Plugins2d,
  Quat,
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
} from 'covey';

const SEEDS = 1300;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const PAINTS = ['#ffd23f', '#ff8c42', '#ff5d8f', '#7be0ad'].map((hex) =>
  Color.hex(hex),
);

const Seed = component('Seed', { angle: f32(), radius: f32(), paint: i32() });

const sow = system(
  'sow',
  { commands: Commands, seeds: query(Seed), time: Time },
  ({ commands, seeds, time }) => {
    const due = Math.min(SEEDS, time.elapsed * 800);
    for (let index = seeds.count; index < due; index++) {
      commands.spawn(
        Seed({ angle: index * GOLDEN_ANGLE, radius: 13.5 * Math.sqrt(index) }),
      );
    }
  },
);

// #region dress
const dress = system(
  'dress',
  { commands: Commands, fresh: query(Seed, added(Seed)) },
  ({ commands, fresh }) => {
    fresh.each(({ angle, radius }, entity) => {
      const { x, y } = Vec2.fromAngle(angle).scale(radius);
      commands.insert(
        entity,
        Sprite,
        Transform.fromXyz(x, y).withRotation(
          Quat.fromRotationZ(angle + Math.PI / 4),
        ),
      );
    });
  },
);
// #endregion

// #region swirl
const swirl = system(
  'swirl',
  { seeds: query(mut(Seed)), time: Time },
  ({ seeds, time }) => {
    seeds.each((seed) => {
      const turns =
        seed.angle / (2 * Math.PI) + seed.radius / 900 + time.elapsed / 7;
      const paint = Math.floor((turns % 1) * PAINTS.length);
      if (seed.paint !== paint) seed.paint = paint;
    });
  },
);
// #endregion

// #region repaint
const repaint = system(
  'repaint',
  { touched: query(Seed, mut(Sprite), changed(Seed)), readout: query(mut(Text)) },
  ({ touched, readout }) => {
    const [text] = readout.single();
    text.value = `Repainted this frame: ${touched.count}`;
    touched.each((seed, sprite) => {
      sprite.color = PAINTS[seed.paint];
      sprite.size.set(21, 21);
    });
  },
);
// #endregion

const shrink = system(
  'shrink',
  { sprites: query(mut(Sprite)), time: Time },
  ({ sprites, time }) => {
    sprites.each((sprite) => {
      sprite.size = sprite.size.moveTowards(new Vec2(7, 7), 32 * time.delta);
    });
  },
);

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#0f3d3e') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
  commands.spawn(
    Text,
    TextStyle({ size: 12, family: 'monospace' }),
    Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
  );
});

// #region order
await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(sow, dress, swirl, shrink, repaint))
  .run();
// #endregion
