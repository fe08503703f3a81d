import {
  App,
  Bloom,
  Camera,
  Camera3d,
  Color,
  Commands,
  component,
  Deband,
  f32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  observedBy,
  on,
  Plugins3d,
  Quat,
  query,
  Slider,
  sphere,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Tonemapping,
  torus,
  Transform,
  UiPlugin,
  Update,
  Vec3,
} from 'covey';

const HOOPS = 18;
const GAP = 1.6;
const INTENSITY = 0.35;

const Hoop = component('Hoop', { start: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const tube = Mesh3d(meshes.add(torus(2.4, 0.035, 6)));
    for (let hoop = 0; hoop < HOOPS; hoop++) {
      // #region neon
      const neon = materials.add({
        baseColor: Color.BLACK,
        emissive: Color.hsl(
          265 + 85 * Math.sin((hoop / HOOPS) * 4 * Math.PI),
          1,
          0.55,
        ),
        emissiveIntensity: hoop % 2 ? 0.6 : 30,
        unlit: true,
      });
      // #endregion
      commands.spawn(tube, MeshMaterial3d(neon), Hoop({ start: hoop * GAP }));
    }

    // #region sun
    const sunlight = { emissive: Color.hex('#ff8a3d'), emissiveIntensity: 60 };
    commands.spawn(
      Mesh3d(meshes.add(sphere(1.1, 32))),
      MeshMaterial3d(materials.add(sunlight)),
      Transform.fromXyz(0, 0, -HOOPS * GAP),
    );
    // #endregion

    // #region camera
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#241452') }),
      Bloom({ intensity: INTENSITY, spread: 0.7 }),
      Tonemapping,
      Deband,
      Transform.fromXyz(0.9, -0.4, 0).lookingAt(new Vec3(-1, 0.2, -12)),
    );
    // #endregion
  },
);

const fly = system(
  'fly',
  { hoops: query(mut(Transform), Hoop), time: Time },
  ({ hoops, time }) => {
    hoops.each((transform, { start }) => {
      const z = ((start + time.elapsed * 1.2) % (HOOPS * GAP)) - HOOPS * GAP;
      transform.translation.z = z;
      transform.rotation = Quat.fromRotationZ(z * 0.07).mul(
        Quat.fromRotationX(Math.PI / 2),
      );
    });
  },
);

// #region adjust
const adjust = system(
  'adjust',
  { change: on(Slider.Change), blooms: query(mut(Bloom)) },
  ({ change, blooms }) => {
    blooms.each((bloom) => (bloom.intensity = change.data));
  },
);

const addSlider = system('addSlider', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Slider({ value: INTENSITY, step: 0.05 }),
    Text('Intensity'),
    TextStyle({ size: 12 }),
    Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    observedBy(adjust),
  );
});
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .addSystems(Startup, setup, addSlider)
  .addSystems(Update, fly)
  .run();
