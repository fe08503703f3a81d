import {
  App,
  Camera,
  Camera2d,
  Checkbox,
  children,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  f32,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Node,
  observedBy,
  on,
  Orthographic,
  Plugins2d,
  PrimaryWindow,
  query,
  Random,
  ring,
  Slider,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  Update,
  Vec3,
} from 'covey';

// #region page
// An ordinary page, for the canvas to lie on.
const page = document.body.appendChild(document.createElement('h1'));
page.textContent = 'This is the page, behind the canvas.';
page.style.cssText = `position: fixed; inset: 0; z-index: -1; margin: 0; padding: 6vw 8vw;
  font: 800 11vw/1.1 system-ui; color: #33265c;
  background: repeating-linear-gradient(#fff6e0 0 23px, #f0d9b5 23px 24px)`;
// #endregion

const TINT = Color.hex('#1b1464');

const Bubble = component('Bubble', { speed: f32() });

// #region controls
const setTransparent = system(
  'setTransparent',
  { change: on(Checkbox.Change), window: mut(PrimaryWindow) },
  ({ change, window }) => {
    window.transparent = change.data;
  },
);

const setTint = system(
  'setTint',
  { change: on(Slider.Change), cameras: query(mut(Camera)) },
  ({ change, cameras }) => {
    cameras.each((camera) => (camera.clearColor = TINT.withAlpha(change.data)));
  },
);
// #endregion

const setup = system(
  'setup',
  {
    commands: Commands,
    window: mut(PrimaryWindow),
    meshes: mut(Meshes),
    materials: mut(ColorMaterials),
  },
  ({ commands, window, meshes, materials }) => {
    // #region clear
    window.transparent = true;
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.TRANSPARENT }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
    // #endregion

    // #region bubbles
    const [film, rim] = [circle(1), ring(0.93, 1)].map((mesh) =>
      Mesh2d(meshes.add(mesh)),
    );
    const random = new Random(8);
    for (let index = 0; index < 16; index++) {
      const color = Color.hsl(index * 67, 0.95, 0.58);
      const radius = random.range(28, 75);
      commands.spawn(
        Bubble({ speed: random.range(30, 80) }),
        film,
        MeshMaterial2d(materials.add({ color: color.withAlpha(0.5) })),
        Transform({
          translation: new Vec3(
            index * 50 - 375,
            ((index * 233) % 600) - 340,
            index,
          ),
          scale: new Vec3(radius, radius, 1),
        }),
        children([rim, MeshMaterial2d(materials.add({ color }))]),
      );
    }
    // #endregion

    commands.spawn(
      Node({
        alignSelf: 'end',
        gap: 14,
        margin: 8,
        padding: [6, 10],
        radius: 6,
        background: Color.hex('#1b1e2b'),
      }),
      TextStyle({ size: 13 }),
      children(
        [
          Text('Transparent'),
          Checkbox({ value: true }),
          observedBy(setTransparent),
        ],
        [Text('Tint'), Slider({ step: 0.05 }), observedBy(setTint)],
      ),
    );
  },
);

const rise = system(
  'rise',
  { bubbles: query(mut(Transform), Bubble), time: Time },
  ({ bubbles, time }) => {
    bubbles.each(({ translation }, { speed }) => {
      translation.y += speed * time.delta;
      if (translation.y > 340) translation.y -= 680;
    });
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, rise)
  .run();
