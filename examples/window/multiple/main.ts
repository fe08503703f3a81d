import {
  App,
  type Bundle,
  Button,
  Camera,
  Camera2d,
  chain,
  ChildOf,
  children,
  circle,
  Click,
  Color,
  ColorMaterials,
  Commands,
  component,
  f32,
  having,
  type Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Node,
  observedBy,
  on,
  Orthographic,
  Plugins2d,
  query,
  Random,
  ring,
  Sprite,
  Startup,
  system,
  Text,
  Time,
  Transform,
  UiPlugin,
  Update,
  Vec2,
  Window,
  windowPlugin,
} from 'covey';

// #region page
document.body.insertAdjacentHTML(
  'beforeend',
  `<main style="display: flex; gap: 8px; box-sizing: border-box; height: 100vh; padding: 8px">
    <canvas id="map" style="flex: 3; min-width: 0; height: 100%; border-radius: 10px"></canvas>
    <canvas id="close-up" style="flex: 2; min-width: 0; height: 100%; border-radius: 10px"></canvas>
  </main>`,
);
// #endregion

const COLORS = ['#ff8a5c', '#4dd4ff', '#8ce99a', '#f78cff'];

const Orbit = component('Orbit', { radius: f32(), speed: f32(), phase: f32() });
const Planet = component('Planet');
const CloseUp = component('CloseUp');

const buildWorld = system(
  'buildWorld',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const shape = (mesh: Mesh, hex: string): Bundle => [
      Mesh2d(meshes.add(mesh)),
      MeshMaterial2d(materials.add({ color: Color.hex(hex) })),
    ];
    commands.spawn(shape(circle(42), '#ffd43b'));
    COLORS.forEach((hex, index) => {
      const radius = 80 + index * 45;
      commands.spawn(
        shape(ring(radius - 0.8, radius + 0.8), '#5a55a8'),
        Transform.fromXyz(0, 0, -1),
      );
      commands.spawn(
        Planet,
        Orbit({ radius, speed: 50 / radius, phase: index * 2.1 }),
        shape(circle(14), hex),
        children([
          shape(circle(3.5), '#ffffff'),
          Orbit({ radius: 22, speed: 2.5, phase: index }),
        ]),
      );
    });
    const random = new Random(2);
    for (let count = 0; count < 300; count++) {
      const [x, y] = [random.range(-300, 300), random.range(-300, 300)];
      commands.spawn(
        Sprite({ size: new Vec2(1.5, 1.5) }),
        Transform.fromXyz(x, y, -2),
      );
    }
  },
);

// #region follow
const followNext = system(
  'followNext',
  {
    click: on(Click),
    commands: Commands,
    cameras: query(ChildOf, having(CloseUp)),
    planets: query(having(Planet)),
  },
  ({ commands, cameras, planets }) => {
    const [parent, camera] = cameras.single();
    const all = [...planets].flat();
    const next = all.findIndex((planet) => planet === parent.target) + 1;
    commands.insert(camera, ChildOf(all[next % all.length]));
  },
);
// #endregion

const openWindows = system(
  'openWindows',
  { commands: Commands, planets: query(having(Planet)) },
  ({ commands, planets }) => {
    const [[planet]] = planets;
    // #region cameras
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#1d1a52') }),
      Orthographic({ minWidth: 480, minHeight: 480 }),
    );

    const window = commands.spawn(Window({ canvas: '#close-up' }));
    commands.spawn(
      CloseUp,
      Camera2d,
      Camera({ window, clearColor: Color.hex('#4a1a5e') }),
      Orthographic({ minWidth: 80, minHeight: 80 }),
      ChildOf(planet),
    );
    // #endregion

    // #region ui
    commands.spawn(Text('Primary window'), Node({ margin: [6, 10] }));
    commands.spawn(
      Node({ window, direction: 'column', gap: 4, margin: [6, 10] }),
      children(Text('Second window'), [
        Button,
        Text('Next planet'),
        observedBy(followNext),
      ]),
    );
    // #endregion
  },
);

const revolve = system(
  'revolve',
  { bodies: query(mut(Transform), Orbit), time: Time },
  ({ bodies, time }) => {
    bodies.each(({ translation }, { radius, speed, phase }) => {
      const angle = phase + speed * time.elapsed;
      translation.set(radius * Math.cos(angle), radius * Math.sin(angle), 0);
    });
  },
);

await new App()
  // #region primary
  .addPlugins(Plugins2d.with(windowPlugin({ canvas: '#map' })), UiPlugin)
  // #endregion
  .addSystems(Startup, chain(buildWorld, openWindows))
  .addSystems(Update, revolve)
  .run();
