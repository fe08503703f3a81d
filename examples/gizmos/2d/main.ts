import {
  App,
  Camera,
  Camera2d,
  Capsule2d,
  Color,
  Commands,
  Ellipse,
  gizmoGroup,
  Gizmos,
  Orthographic,
  Plugins2d,
  Rectangle,
  RegularPolygon,
  Ring,
  Rot2,
  Startup,
  system,
  Time,
  Update,
  Vec2,
} from 'covey';

const INK = Color.hex('#27304f');

const OBSTACLES = [
  { shape: new RegularPolygon(72, 6), x: -290, y: 140, hex: '#f0473c' },
  { shape: new Capsule2d(34, 90), x: -20, y: 170, hex: '#f59a0b' },
  { shape: new Ring(36, 66), x: 290, y: 145, hex: '#12a66a' },
  { shape: new Rectangle(120, 84), x: 285, y: -145, hex: '#1789e6' },
  { shape: new RegularPolygon(70, 3), x: 10, y: -165, hex: '#7a4fe0' },
  { shape: new Ellipse(80, 48), x: -285, y: -145, hex: '#e6399b' },
].map(({ shape, x, y, hex }) => ({
  shape,
  translation: new Vec2(x, y),
  color: Color.hex(hex),
}));

// #region paper
const Paper = gizmoGroup('Paper', { lineWidth: 1 });

const drawPaper = system('drawPaper', { paper: Paper }, ({ paper }) => {
  paper.grid(Vec2.ZERO, 80, 80, 25, Color.hex('#b5cfe3'));
});
// #endregion

/** Where the probe is at a time: on a figure of eight. */
function route(seconds: number): Vec2 {
  return new Vec2(
    190 * Math.sin(seconds * 0.6 - 0.3),
    60 * Math.sin(seconds * 1.2 - 0.6),
  );
}

// #region probe
const drawProbe = system(
  'drawProbe',
  { gizmos: Gizmos, time: Time },
  ({ gizmos, time }) => {
    const probe = route(time.elapsed);
    const trail = Array.from({ length: 80 }, (_, back) =>
      route(time.elapsed - back * 0.08),
    );
    gizmos.strip(trail, Color.hex('#a9b1cc'));
    gizmos.circle(probe, 12, INK);
    gizmos.arc(
      { translation: probe, rotation: new Rot2(time.elapsed * 3) },
      24,
      4.5,
      INK,
    );
  },
);
// #endregion

// #region obstacles
const drawObstacles = system(
  'drawObstacles',
  { gizmos: Gizmos, time: Time },
  ({ gizmos, time }) => {
    const probe = route(time.elapsed);
    const rotation = new Rot2(0.5 + time.elapsed * 0.4);
    for (const { shape, translation, color } of OBSTACLES) {
      gizmos.shape({ translation, rotation }, shape, color);

      const inShapeSpace = rotation.inverse().rotate(probe.sub(translation));
      const nearest = rotation
        .rotate(shape.closestPoint(inShapeSpace))
        .add(translation);
      gizmos.arrow(probe.moveTowards(nearest, 36), nearest, color, {
        tipLength: 24,
      });
    }
  },
);
// #endregion

// #region setup
const setup = system(
  'setup',
  { commands: Commands, gizmos: Gizmos },
  ({ commands, gizmos }) => {
    gizmos.lineWidth = 5;
    gizmos.onTop = true;
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#fffdf5') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, drawPaper, drawProbe, drawObstacles)
  .run();
