import {
  App,
  Camera,
  Camera2d,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  diagnostic,
  Diagnostics,
  f32,
  FixedUpdate,
  i32,
  logDiagnosticsPlugin,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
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

const BALLS = 12;
const FLOOR = -20;

// #region define
const BallHeight = diagnostic('ball height', { unit: 'units', historyLength: 80 });
// #endregion

const Ball = component('Ball', { pace: f32() });
const Bar = component('Bar', { index: i32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const ball = Mesh2d(meshes.add(circle(22)));
    for (let index = 0; index < BALLS; index++) {
      const color = Color.hsl(55 - index * 8, 1, 0.7);
      commands.spawn(
        Ball({ pace: 3 + index * 0.4 }),
        ball,
        MeshMaterial2d(materials.add({ color })),
        Transform.fromXyz((index - (BALLS - 1) / 2) * 61, FLOOR),
      );
    }
    for (let index = 0; index < BallHeight.historyLength; index++) {
      const x = -360 + (720 * (index + 0.5)) / BallHeight.historyLength;
      commands.spawn(Bar({ index }), Sprite, Transform.fromXyz(x, 0, 1));
    }
    commands.spawn(
      Sprite({ color: Color.hex('#07332f'), size: new Vec2(4000, 1000) }),
      Transform.fromXyz(0, FLOOR - 522),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#0f6b5f') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

// #region record
const bounce = system(
  'bounce',
  { balls: query(mut(Transform), Ball), diagnostics: mut(Diagnostics), time: Time },
  ({ balls, diagnostics, time }) => {
    let total = 0;
    balls.each(({ translation }, { pace }) => {
      const height = 220 * Math.abs(Math.sin(pace * time.elapsed));
      translation.y = FLOOR + height;
      total += height;
    });
    diagnostics.record(BallHeight, total / balls.count);
  },
);
// #endregion

// #region chart
const chart = system(
  'chart',
  { bars: query(mut(Transform), mut(Sprite), Bar), diagnostics: Diagnostics },
  ({ bars, diagnostics }) => {
    const { history = [], average = 0 } = diagnostics.get(BallHeight) ?? {};
    const [high, low] = [Color.hex('#c3fa70'), Color.hex('#2fb5a0')];
    bars.each(({ translation }, sprite, { index }) => {
      const value = history[index] ?? 0;
      sprite.size.set(6, 3 + value * 0.75);
      sprite.color = value > average ? high : low;
      translation.y = -228 + sprite.size.y / 2;
    });
  },
);
// #endregion

// #region app
await new App()
  .addPlugins(Plugins2d, logDiagnosticsPlugin({ every: 2 }))
  .addSystems(Startup, setup)
  .addSystems(FixedUpdate, bounce)
  .addSystems(Update, chart)
  .run();
// #endregion
