import {
  App,
  AssetServer,
  Camera2d,
  Commands,
  component,
  f32,
  Images,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const EDGE = 280;

// #region flight
const Flight = component('Flight', { speed: f32(140) });
// #endregion

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    // #region bird
    commands.spawn(
      Sprite({
        image: assets.load(Images, 'assets/bird.png'),
        size: new Vec2(192, 144),
      }),
      Flight,
    );
    // #endregion

    // #region sky
    commands.spawn(
      Sprite({
        image: assets.load(Images, 'assets/dusk.png'),
        size: new Vec2(1600, 1000),
      }),
      Transform.fromXyz(0, 0, -1),
    );
    // #endregion

    commands.spawn(Camera2d, Orthographic({ minWidth: 800, minHeight: 500 }));
  },
);

const fly = system(
  'fly',
  { birds: query(mut(Transform), mut(Flight)), time: Time },
  ({ birds, time }) => {
    birds.each(({ translation, scale }, flight) => {
      // #region move
      translation.x += flight.speed * time.delta;
      translation.y = 40 + 30 * Math.sin(time.elapsed * 2.5);
      // #endregion

      // #region turn
      const heading = Math.sign(flight.speed);
      if (translation.x * heading > EDGE) flight.speed *= -1;
      scale.x = heading;
      // #endregion
    });
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, fly)
  .run();
