import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  chain,
  Color,
  Commands,
  component,
  f32,
  f64,
  having,
  Images,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Sprite,
  SpriteSheets,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const FRAMES = 8;
const TRAIL_WIDTH = 256;

const RunCycle = component('RunCycle', { rate: f32(12), progress: f64() });
const Scenery = component('Scenery');
const Marker = component('Marker');

const stripX = (frame: number): number => (frame - (FRAMES - 1) / 2) * 22;

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer, sheets: mut(SpriteSheets) },
  ({ commands, assets, sheets }) => {
    // #region sheet
    const image = assets.load(Images, 'assets/runner.png', { filter: 'nearest' });
    const sheet = sheets.add({ image, columns: 4, rows: 2 });
    commands.spawn(
      Sprite({ sheet }),
      RunCycle,
      Transform.fromXyz(0, 17).withScale(2),
    );
    // #endregion

    // #region strip
    for (let frame = 0; frame < FRAMES; frame++) {
      commands.spawn(
        Sprite({ sheet, frame, size: new Vec2(20, 20) }),
        Transform.fromXyz(stripX(frame), -40),
      );
    }
    // #endregion
    commands.spawn(
      Sprite({ size: new Vec2(22, 24), color: Color.hex('#ffe08a') }),
      Transform.fromXyz(0, -40, -1),
      Marker,
    );

    const trail = assets.load(Images, 'assets/trail.png', { filter: 'nearest' });
    for (const x of [-TRAIL_WIDTH, 0, TRAIL_WIDTH]) {
      commands.spawn(
        Sprite({ image: trail }),
        Transform.fromXyz(x, 0, -2),
        Scenery,
      );
    }
    commands.spawn(
      Sprite({ size: new Vec2(800, 400), color: Color.hex('#5e3a48') }),
      Transform.fromXyz(0, -260, -3),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#5fb4f0') }),
      Orthographic({ minWidth: 192, minHeight: 120 }),
    );
  },
);

// #region animate
const animate = system(
  'animate',
  { runners: query(mut(Sprite), mut(RunCycle)), time: Time },
  ({ runners, time }) => {
    runners.each((sprite, cycle) => {
      cycle.progress += cycle.rate * time.delta;
      sprite.frame = Math.floor(cycle.progress) % FRAMES;
    });
  },
);
// #endregion

const mark = system(
  'mark',
  {
    runners: query(Sprite, having(RunCycle)),
    markers: query(mut(Transform), having(Marker)),
  },
  ({ runners, markers }) => {
    const [{ frame }] = runners.single();
    markers.each(({ translation }) => (translation.x = stripX(frame)));
  },
);

const scroll = system(
  'scroll',
  { scenery: query(mut(Transform), having(Scenery)), time: Time },
  ({ scenery, time }) => {
    scenery.each(({ translation }) => {
      translation.x -= 70 * time.delta;
      if (translation.x < -1.5 * TRAIL_WIDTH) translation.x += 3 * TRAIL_WIDTH;
    });
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(animate, mark, scroll))
  .run();
