import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  Color,
  Commands,
  component,
  DirectionalLight,
  f32,
  Fog,
  having,
  InstanceData,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  Plugins3d,
  Quat,
  query,
  Random,
  RenderStats,
  shader,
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
import { fish } from './fish.ts';
import source from './fish.wgsl?raw';

const COUNT = 600;
const SEA = Color.hex('#0668a8');

const Fish = shader('Fish', { source });
const Swim = component('Swim', { radius: f32(), angle: f32(), speed: f32() });
const Readout = component('Readout');

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const random = new Random(4);
    // #region spawn
    const mesh = Mesh3d(meshes.add(fish()));
    const material = MeshMaterial3d(materials.add({ shader: Fish() }));
    for (let made = 0; made < COUNT; made++) {
      const hue = random.range(-0.05, 0.27);
      const stripes = random.int(0, 4);
      commands.spawn(
        mesh,
        material,
        InstanceData({ x: hue, y: stripes, z: random.range(0, 7) }),
        Transform.fromXyz(0, random.range(-3.5, 3.5), 0),
        Swim({
          radius: random.range(3.5, 8),
          angle: random.range(0, 2 * Math.PI),
          speed: random.range(0.7, 1.5),
        }),
      );
    }
    // #endregion

    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-1, 3, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: SEA }),
      Fog({ falloff: 'linear', color: SEA, start: 3, end: 15 }),
      Transform.fromXyz(2, 0, 11.5).lookingAt(Vec3.ZERO, new Vec3(0.25, 1, 0)),
    );

    commands.spawn(
      Readout,
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

// #region swim
const swim = system(
  'swim',
  { shoal: query(mut(Transform), mut(InstanceData), mut(Swim)), time: Time },
  ({ shoal, time }) => {
    shoal.each((transform, data, path) => {
      const distance = path.speed * time.delta;
      data.z += distance * 8;
      path.angle += distance / path.radius;
      transform.translation.x = Math.cos(path.angle) * path.radius;
      transform.translation.z = -Math.sin(path.angle) * path.radius;
      transform.rotation = Quat.fromRotationY(path.angle);
    });
  },
);
// #endregion

const report = system(
  'report',
  { readouts: query(mut(Text), having(Readout)), stats: RenderStats },
  ({ readouts, stats }) => {
    const [readout] = readouts.single();
    readout.value = `fish   ${stats.instances}\ndraws  ${stats.drawCalls}`;
  },
);

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, setup)
  .addSystems(Update, swim, report)
  .run();
