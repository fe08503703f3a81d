import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  Color,
  Commands,
  component,
  having,
  Images,
  mut,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const SIZE = new Vec2(160, 120);
const COLUMNS = [-290, -100, 90, 290];

const Swing = component('Swing');

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    const image = assets.load(Images, 'assets/bird.png');
    const pin = Sprite({ size: new Vec2(12, 12), color: Color.hex('#2a2236') });

    // #region flips
    COLUMNS.forEach((x, column) => {
      const color = Color.hsl(column * 45 + 330, 1, 0.78);
      commands.spawn(
        Sprite({
          image,
          size: SIZE,
          color,
          flipX: column % 2 === 1,
          flipY: column >= 2,
        }),
        Transform.fromXyz(x, 115),
      );
    });
    // #endregion

    // #region anchors
    const anchors = [
      new Vec2(0, 0), // The centre
      new Vec2(0, 0.5), // The top edge
      new Vec2(0, -0.5), // The bottom edge
      new Vec2(0.48, 0.05), // The beak
    ];
    anchors.forEach((anchor, column) => {
      commands.spawn(
        Sprite({ image, size: SIZE.scale(0.75), anchor }),
        Transform.fromXyz(COLUMNS[column], -115),
        Swing,
      );
    });
    // #endregion

    for (const x of COLUMNS) commands.spawn(pin, Transform.fromXyz(x, -115, 1));
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#14847e') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

// #region swing
const swing = system(
  'swing',
  { birds: query(mut(Transform), having(Swing)), time: Time },
  ({ birds, time }) => {
    const rotation = Quat.fromRotationZ(0.6 * Math.cos(time.elapsed * 2));
    birds.each((transform) => (transform.rotation = rotation));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, swing)
  .run();
