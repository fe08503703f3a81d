import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  Color,
  Commands,
  component,
  CubicBezier,
  cubicBezierEase,
  Ease,
  type Entity,
  Images,
  mut,
  object,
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
  Vec3,
} from 'covey';

// #region path
const start = new Vec2(-350, -45);
const pull1 = new Vec2(150, -70);
const pull2 = new Vec2(-150, 215);
const end = new Vec2(350, 190);
const path = new CubicBezier(start, pull1, pull2, end);
// #endregion

// #region easings
const EASINGS = [
  { ease: Ease.cubicIn, color: '#ff8787' },
  { ease: Ease.cubicInOut, color: '#ffc94d' },
  { ease: Ease.linear, color: '#8ce99a' },
  { ease: cubicBezierEase(0.25, 0.1, 0.25, 1), color: '#74e0ff' },
  { ease: Ease.bounceOut, color: '#e5a8ff' },
];
// #endregion

const Rider = component('Rider', { ease: object(() => Ease.linear) });

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    const square = (at: Vec2, side: number, color: Color): Entity =>
      commands.spawn(
        Sprite({ size: new Vec2(side, side), color }),
        Transform.fromXyz(at.x, at.y),
      );
    const trace = (
      pointAt: (t: number) => Vec2,
      color: Color,
      width: number,
    ): void => {
      for (let piece = 0; piece < 60; piece++) {
        const [from, to] = [pointAt(piece / 60), pointAt((piece + 1) / 60)];
        const translation = Vec3.fromXy(from.lerp(to, 0.5), 1);
        const rotation = Quat.fromRotationZ(to.sub(from).angle());
        const size = new Vec2(from.distance(to) + 1, width);
        commands.spawn(
          Sprite({ size, color }),
          Transform({ translation, rotation }),
        );
      }
    };

    const pale = Color.hex('#8fa8f0');
    trace((t) => path.position(t), Color.WHITE, 5);
    trace((t) => start.lerp(pull1, t), pale, 2);
    trace((t) => end.lerp(pull2, t), pale, 2);
    for (const point of [start, pull1, pull2, end]) square(point, 14, pale);

    const image = assets.load(Images, 'assets/bird.png');
    EASINGS.forEach(({ ease, color: hex }, index) => {
      const color = Color.hex(hex);
      const centre = new Vec2((index - 2) * 150, -168);
      square(centre, 130, Color.hex('#1b3286'));
      // #region graph
      trace(
        (t) => new Vec2(t - 0.5, ease(t) - 0.5).scale(104).add(centre),
        color,
        4,
      );
      // #endregion
      commands.spawn(
        Rider({ ease }),
        Sprite({ image, color, size: new Vec2(92, 69) }),
      );
    });
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#2748b8') }),
      Orthographic({ minWidth: 816, minHeight: 510 }),
    );
  },
);

// #region fly
const fly = system(
  'fly',
  { birds: query(mut(Transform), Rider), time: Time },
  ({ birds, time }) => {
    // A trip takes 2.5 seconds, and the birds then rest for half of one.
    const progress = (time.elapsed % 3) / 2.5;
    birds.each((transform, { ease }) => {
      const t = ease(progress);
      transform.translation = Vec3.fromXy(path.position(t), 2);
      transform.rotation = Quat.fromRotationZ(path.velocity(t).angle());
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, fly)
  .run();
