import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  children,
  Color,
  Commands,
  component,
  ComputedNode,
  having,
  mut,
  Node,
  Plugins2d,
  query,
  Startup,
  system,
  Text,
  TextShadow,
  TextSpan,
  TextStyle,
  Time,
  UiPlugin,
  UiScale,
  Update,
  Vec2,
} from 'covey';

const INK = Color.hex('#3a2618');
const RED = Color.hex('#d6336c');
const TEAL = Color.hex('#087f8c');

const Story = component('Story');
const WidthLabel = component('WidthLabel');
const GoldLabel = component('GoldLabel');

// #region title
const title: Bundle = [
  Text('The Quail’s Tale'),
  TextStyle({
    size: 42,
    weight: 900,
    color: RED,
    lineHeight: 1,
    letterSpacing: -1,
  }),
  TextShadow({ offset: new Vec2(2, 3), blur: 0, color: Color.hex('#ffc53d') }),
];
// #endregion

// #region spans
const story: Bundle = [
  Text('At dawn she found '),
  children(
    [TextSpan(''), GoldLabel, TextStyle({ weight: 800, color: RED })],
    TextSpan(' beneath the '),
    [TextSpan('whispering'), TextStyle({ italic: true, color: TEAL })],
    TextSpan(' hedge, and a '),
    [
      TextSpan('glowing key'),
      TextStyle({ weight: 700 }),
      TextShadow({ offset: Vec2.ZERO, blur: 7, color: Color.hex('#ff9500') }),
    ],
    TextSpan('. Its tag read '),
    [TextSpan('<b>RUN'), TextStyle({ family: 'monospace', color: TEAL })],
    TextSpan(', so '),
    [TextSpan('she ran'), TextStyle({ underline: true })],
    TextSpan('.'),
  ),
];
// #endregion

const card = (caption: string, hue: number, words: Bundle): Bundle => [
  Node({
    direction: 'column',
    padding: [4, 8],
    radius: 8,
    overflow: 'clip',
    background: Color.oklch(0.88, 0.08, hue),
  }),
  children(
    [
      Text(caption),
      TextStyle({ weight: 800, color: Color.oklch(0.42, 0.12, hue) }),
    ],
    words,
  ),
];

// #region lines
const LINE = 'Over the hill and far from home';
const samples = [
  card('center', 20, [Text(LINE), TextStyle({ align: 'center' })]),
  card('right', 70, [Text(LINE), TextStyle({ align: 'right' })]),
  card('justify', 140, [Text(LINE), TextStyle({ align: 'justify' })]),
  card('character', 220, [Text(LINE), TextStyle({ wrap: 'character' })]),
  card('none', 300, [Text(LINE), TextStyle({ wrap: 'none' })]),
];
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(Camera2d, Camera({ clearColor: Color.hex('#fff4dc') }));
  commands.spawn(
    Node({
      direction: 'column',
      width: '100%',
      height: '100%',
      padding: 14,
      gap: 14,
    }),
    // #region inherit
    TextStyle({ color: INK, size: 13, lineHeight: 1.25 }),
    // #endregion
    children(
      title,
      [Node({ display: 'grid', columns: 5, gap: 6 }), children(...samples)],
      [
        Node({ gap: 8, alignItems: 'start' }),
        children(
          [
            story,
            Story,
            ComputedNode,
            TextStyle({ size: 20 }),
            Node({
              padding: [0, 8, 0, 0],
              border: [0, 2, 0, 0],
              borderColor: TEAL,
            }),
          ],
          [Text(''), WidthLabel, TextStyle({ family: 'monospace', color: TEAL })],
        ),
      ],
    ),
  );
});

// #region live
const countGold = system(
  'countGold',
  { labels: query(mut(TextSpan), having(GoldLabel)), time: Time },
  ({ labels, time }) => {
    labels.each(
      (span) => (span.value = `${100 + Math.floor(time.elapsed * 7)} coins`),
    );
  },
);
// #endregion

// #region measure
const squeeze = system(
  'squeeze',
  {
    stories: query(mut(Node), ComputedNode, having(Story)),
    labels: query(mut(Text), having(WidthLabel)),
    time: Time,
  },
  ({ stories, labels, time }) => {
    const [node, computed] = stories.single();
    node.width = `${76 + 10 * Math.cos(time.elapsed * 0.7)}%`;
    const { x, y } = computed.size;
    labels.each((text) => (text.value = `w ${x.toFixed(0)}\nh ${y.toFixed(0)}`));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .insertResource(UiScale({ width: 480, height: 300 }))
  .addSystems(Startup, setup)
  .addSystems(Update, countGold, squeeze)
  .run();
