import {
  Accessible,
  App,
  Button,
  Camera,
  Camera2d,
  children,
  Choice,
  Click,
  Color,
  Commands,
  component,
  having,
  ImageNode,
  Images,
  mut,
  Node,
  observedBy,
  on,
  Orthographic,
  Plugins2d,
  PrimaryWindow,
  query,
  Readback,
  Slider,
  Startup,
  system,
  Tasks,
  Text,
  TextStyle,
  UiPlugin,
  UiScale,
  Update,
} from 'covey';
import { PinwheelPlugin } from './pinwheel.ts';

// #region size
const SIZES = [
  { name: 'Fill the page', width: 0, height: 0 },
  { name: '320 × 200', width: 320, height: 200 },
  { name: '350 × 180', width: 350, height: 180 },
];
const SCALES = [0, 0.125, 0.5, 1, 2];

const setSize = system(
  'setSize',
  { change: on(Choice.Change), window: mut(PrimaryWindow) },
  ({ change, window }) => {
    const { width, height } = SIZES[change.data];
    window.size.set(width, height);
  },
);

const setScale = system(
  'setScale',
  { change: on(Choice.Change), window: mut(PrimaryWindow) },
  ({ change, window }) => {
    window.scaleFactor = SCALES[change.data];
  },
);
// #endregion

// #region looks
const CURSORS = ['auto', 'crosshair', 'grab', 'wait', 'none'] as const;
const backdrop = (hue: number): Color => Color.hsl(hue, 0.7, 0.3);

const setCursor = system(
  'setCursor',
  { change: on(Choice.Change), window: mut(PrimaryWindow) },
  ({ change, window }) => {
    window.cursor = CURSORS[change.data];
  },
);

const setBackdrop = system(
  'setBackdrop',
  { change: on(Slider.Change), cameras: query(mut(Camera)) },
  ({ change, cameras }) => {
    cameras.each((camera) => (camera.clearColor = backdrop(change.data)));
  },
);
// #endregion

// #region fullscreen
const toggleFullscreen = system(
  'toggleFullscreen',
  { click: on(Click), window: mut(PrimaryWindow) },
  ({ window }) => {
    window.fullscreen = !window.isFullscreen;
  },
);
// #endregion

// #region screenshot
const takeScreenshot = system(
  'takeScreenshot',
  {
    click: on(Click),
    readback: Readback,
    tasks: Tasks,
    photos: query(mut(ImageNode), mut(Node)),
  },
  ({ readback, tasks, photos }) => {
    const [photo, node] = photos.single();
    tasks.spawn('screenshot', async ({ visit }) => {
      const bitmap = await createImageBitmap(await readback.screenshot());
      await visit((world) => {
        const images = world.resource(mut(Images));
        if (photo.image) images.remove(photo.image);
        photo.image = images.add(bitmap);
        node.display = 'flex';
      });
    });
  },
);
// #endregion

const Readout = component('Readout');

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Camera2d,
    Camera({ clearColor: backdrop(200) }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
  const scales = SCALES.map((scale) => (scale ? `${scale}×` : 'As the screen'));
  commands.spawn(
    Node({
      direction: 'column',
      alignSelf: 'center',
      width: 192,
      gap: 7,
      margin: 8,
      padding: 9,
      radius: 8,
      background: Color.hex('#000a'),
    }),
    TextStyle({ size: 12 }),
    children(
      [
        Text('Size'),
        Choice({ options: SIZES.map(({ name }) => name) }),
        observedBy(setSize),
      ],
      [Text('Scale'), Choice({ options: scales }), observedBy(setScale)],
      [Text('Cursor'), Choice({ options: [...CURSORS] }), observedBy(setCursor)],
      [
        Text('Backdrop'),
        Slider({ value: 200, max: 360, step: 5 }),
        observedBy(setBackdrop),
      ],
      [
        Node({ gap: 5 }),
        TextStyle({ size: 11, wrap: 'none' }),
        children(
          [Button, Text('Full screen'), observedBy(toggleFullscreen)],
          [Button, Text('Screenshot'), observedBy(takeScreenshot)],
        ),
      ],
      [Readout, Text],
    ),
  );
  commands.spawn(
    ImageNode,
    Accessible({ label: 'The last screenshot' }),
    Node({ display: 'none', justifySelf: 'end', width: 110, margin: 8, border: 3 }),
  );
});

// #region report
const report = system(
  'report',
  { labels: query(mut(Text), having(Readout)), window: PrimaryWindow },
  ({ labels, window: { width, height, pixelRatio } }) => {
    const drawn = [width, height].map((side) => Math.round(side * pixelRatio));
    labels.single()[0].value = `${width} × ${height} on the page\n${drawn.join(' × ')} pixels drawn`;
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin, PinwheelPlugin)
  .insertResource(UiScale({ width: 400, height: 250 }))
  .addSystems(Startup, setup)
  .addSystems(Update, report)
  .run();
