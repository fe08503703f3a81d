import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  children,
  Color,
  Commands,
  component,
  f32,
  having,
  mut,
  Node,
  type NodeStyle,
  Plugins2d,
  query,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  UiPlugin,
  UiScale,
  Update,
} from 'covey';

const INK = Color.hex('#17152b');

const Board = component('Board');
const Bar = component('Bar', { phase: f32() });

const panel = (
  placement: NodeStyle,
  hex: string,
  label: string,
  ...contents: Bundle[]
): Bundle => [
  Node({
    ...placement,
    direction: 'column',
    minWidth: 0,
    minHeight: 0,
    padding: [6, 9, 9, 9],
    gap: 5,
    radius: 10,
    overflow: 'clip',
    background: Color.hex(hex),
  }),
  children([Text(label), TextStyle({ weight: 800 })], ...contents),
];

// #region slots
const slots: Bundle = [
  Node({ display: 'grid', minColumnWidth: 28, gap: 4 }),
  children(
    ...Array.from({ length: 24 }, (_, index) => [
      Node({
        aspectRatio: 1,
        alignItems: 'center',
        radius: 6,
        background: Color.oklch(0.8, 0.14, index * 15),
      }),
      Text(`${index + 1}`),
      TextStyle({ align: 'center' }),
    ]),
  ),
];
// #endregion

// #region chart
const chart: Bundle = [
  Node({
    display: 'grid',
    columns: 7,
    rows: 1,
    alignItems: 'end',
    grow: 1,
    gap: 3,
  }),
  children(
    ...Array.from({ length: 7 }, (_, phase) => [
      Bar({ phase }),
      Node({ radius: 3, background: INK }),
    ]),
  ),
];
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(Camera2d, Camera({ clearColor: INK }));
  commands.spawn(
    Board,
    TextStyle({ color: INK }),
    // #region tracks
    Node({
      display: 'grid',
      columns: [90, '2fr', '1fr'],
      rows: ['auto', '1fr', '1fr', 44],
      width: '100%',
      height: '100%',
      padding: 10,
      gap: 7,
    }),
    // #endregion
    // #region cells
    children(
      panel(
        { columnSpan: 3 },
        '#ffd43b',
        'Three columns wide, and as tall as its text',
      ),
      panel({ rowSpan: 3 }, '#ff6b6b', '90 pixels wide, three rows tall'),
      panel({ rowSpan: 2 }, '#f8f5ff', 'As many as fit', slots),
      panel({}, '#38d9a9', '7 columns', chart),
      panel({}, '#ffa94d', 'Next free cell'),
      panel(
        { column: 2, row: 4, columnSpan: 2 },
        '#74a9ff',
        'Placed at column 2, row 4',
      ),
    ),
    // #endregion
  );
});

// #region breathe
const breathe = system(
  'breathe',
  { boards: query(mut(Node), having(Board)), time: Time },
  ({ boards, time }) => {
    const share = 2.3 + 0.8 * Math.sin(time.elapsed * 0.8);
    boards.each((node) => (node.columns = [90, `${share}fr`, '1fr']));
  },
);
// #endregion

const bounce = system(
  'bounce',
  { bars: query(mut(Node), Bar), time: Time },
  ({ bars, time }) => {
    bars.each((node, { phase }) => {
      node.height = `${60 + 40 * Math.sin(time.elapsed * 3 + phase)}%`;
    });
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .insertResource(UiScale({ width: 480, height: 300 }))
  .addSystems(Startup, setup)
  .addSystems(Update, breathe, bounce)
  .run();
