import {
  AmbientLight,
  App,
  Camera3d,
  Color,
  Commands,
  component,
  cuboid,
  f32,
  having,
  local,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  plane,
  Plugins3d,
  PointLight,
  query,
  Random,
  RealTime,
  sphere,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Tonemapping,
  Transform,
  UiPlugin,
  Update,
  Vec3,
  vec3,
} from 'covey';

const COUNT = 4000;
const RANGE = 1.8;
const FIELD = 45;

const Firefly = component('Firefly', { home: vec3(), phase: f32() });
const Readout = component('Readout');

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const random = new Random(7);
    commands.spawn(Mesh3d(meshes.add(plane(200, 200))));
    const pillar = Mesh3d(meshes.add(cuboid(0.8, 2, 0.8)));
    for (let x = -FIELD; x <= FIELD; x += 3) {
      for (let z = -FIELD; z <= FIELD; z += 3) {
        commands.spawn(pillar, Transform.fromXyz(x, random.range(-0.4, 1), z));
      }
    }

    // #region spawn
    const bulb = Mesh3d(meshes.add(sphere(0.07, 6)));
    const kinds = Array.from({ length: 24 }, (_, index) => {
      const color = Color.hsl(index * 15, 1, 0.55);
      return [
        PointLight({ color, intensity: 0.35, range: RANGE }),
        MeshMaterial3d(materials.add({ emissive: color, unlit: true })),
      ];
    });
    for (let index = 0; index < COUNT; index++) {
      const [x, z] = [random.range(-FIELD, FIELD), random.range(-FIELD, FIELD)];
      // Colours run in ragged bands, since an even mix would add up to white.
      const kind = Math.floor((x + FIELD) * 0.6 + random.range(0, 5));
      commands.spawn(
        bulb,
        kinds[kind % kinds.length],
        Firefly({ home: new Vec3(x, 0.6, z), phase: random.range(0, 2 * Math.PI) }),
      );
    }
    // #endregion

    commands.spawn(
      Camera3d,
      Tonemapping,
      Transform.fromXyz(22, 13, 25).lookingAt(new Vec3(12, 0, 12)),
    );

    commands.spawn(
      Readout,
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

// #region drift
const drift = system(
  'drift',
  { flies: query(mut(Transform), Firefly), time: Time },
  ({ flies, time }) => {
    flies.each(({ translation }, { home, phase }) => {
      const angle = phase + time.elapsed;
      translation.set(home.x + Math.cos(angle), home.y, home.z + Math.sin(angle));
    });
  },
);
// #endregion

// #region report
const report = system(
  'report',
  {
    lights: query(PointLight),
    readouts: query(mut(Text), having(Readout)),
    time: RealTime,
    average: local(() => 0),
  },
  ({ lights, readouts, time, average }) => {
    average.value += (time.delta * 1000 - average.value) * 0.1;
    const [readout] = readouts.single();
    readout.value = `lights  ${lights.count}\nframe   ${average.value.toFixed(1)} ms`;
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0.04 }))
  .addSystems(Startup, setup)
  .addSystems(Update, drift, report)
  .run();
