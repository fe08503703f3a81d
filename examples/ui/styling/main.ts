import {
  App,
  BoxShadow,
  type Bundle,
  Camera,
  Camera2d,
  children,
  Color,
  Commands,
  component,
  Gradient,
  having,
  Interaction,
  mut,
  Node,
  Plugins2d,
  query,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  UiPlugin,
  UiScale,
  UiTransform,
  Update,
  Vec2,
} from 'covey';

const [PINK, GOLD, MINT, BLUE, INK] = [
  '#ff4d8d',
  '#ffc53d',
  '#2ee6b6',
  '#4c6fff',
  '#241b4d',
].map((hex) => Color.hex(hex));
const SIZE = { width: 80, height: 80 };

const Swirl = component('Swirl');
const Pulse = component('Pulse');
const Rock = component('Rock');

// #region gradients
const ROUNDED = Node({ ...SIZE, radius: 16 });
const ROUND = Node({ ...SIZE, radius: '50%' });
const gradients: Record<string, Bundle> = {
  Linear: [ROUNDED, Gradient({ colors: [BLUE, PINK, GOLD] }), Swirl],
  Radial: [
    ROUND,
    Gradient({
      kind: 'radial',
      colors: [Color.WHITE, MINT, BLUE, INK],
      center: new Vec2(0.3, 0.3),
    }),
  ],
  Conic: [
    ROUND,
    Gradient({ kind: 'conic', colors: [PINK, GOLD, MINT, BLUE, PINK] }),
    Swirl,
  ],
  Stops: [
    ROUNDED,
    Gradient({
      colors: [PINK, PINK, GOLD, GOLD, MINT, MINT],
      stops: [0, 0.35, 0.35, 0.65, 0.65, 1],
      angle: Math.PI / 4,
    }),
  ],
};
// #endregion

// #region boxes
const boxes: Record<string, Bundle> = {
  Border: Node({
    ...SIZE,
    border: [3, 14],
    radius: 22,
    borderColor: BLUE,
    background: GOLD,
  }),
  Corners: Node({
    ...SIZE,
    radius: [48, 4, 48, 4],
    border: 4,
    borderColor: INK,
    background: MINT,
  }),
  Shadow: [
    Node({ ...SIZE, radius: 16, background: Color.WHITE }),
    BoxShadow({ color: PINK, offset: Vec2.ZERO, blur: 14 }),
    Pulse,
  ],
  Transform: [
    Node({ ...SIZE, radius: 16, alignItems: 'center', background: PINK }),
    Text('Whee!'),
    TextStyle({ color: Color.WHITE, size: 19, align: 'center' }),
    UiTransform,
    Rock,
  ],
};
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  const swatches = Object.entries({ ...gradients, ...boxes }).map(
    ([name, look]) => [
      Node({ direction: 'column', alignItems: 'center', gap: 8 }),
      UiTransform,
      Interaction,
      children(look, Text(name)),
    ],
  );
  commands.spawn(Camera2d, Camera({ clearColor: Color.hex('#ece8ff') }));
  commands.spawn(
    Node({
      display: 'grid',
      columns: 4,
      gap: 28,
      rowGap: 16,
      alignSelf: 'center',
      justifySelf: 'center',
    }),
    TextStyle({ color: INK, weight: 700 }),
    children(...swatches, [
      Node({ columnSpan: 4 }),
      Text('Point at a swatch, or hold it'),
      TextStyle({ size: 13, weight: 400, align: 'center', lineHeight: 1 }),
    ]),
  );
});

// #region animate
const animate = system(
  'animate',
  {
    swirls: query(mut(Gradient), having(Swirl)),
    pulses: query(mut(BoxShadow), having(Pulse)),
    rockers: query(mut(UiTransform), having(Rock)),
    time: Time,
  },
  ({ swirls, pulses, rockers, time }) => {
    const wave = Math.sin(time.elapsed * 2);
    swirls.each((gradient) => (gradient.angle = time.elapsed));
    pulses.each((shadow) => (shadow.spread = 2 + 3 * wave));
    rockers.each((transform) => (transform.rotation = 0.25 * wave));
  },
);
// #endregion

// #region swell
const swell = system(
  'swell',
  { swatches: query(Interaction, mut(UiTransform)), time: Time },
  ({ swatches, time }) => {
    swatches.each(({ hovered }, transform) => {
      const goal = Vec2.ONE.scale(hovered ? 1.2 : 1);
      transform.scale = transform.scale.moveTowards(goal, 2 * time.delta);
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .insertResource(UiScale({ width: 480, height: 300 }))
  .addSystems(Startup, setup)
  .addSystems(Update, animate, swell)
  .run();
