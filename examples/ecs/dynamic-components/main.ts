import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  cylinder,
  DirectionalLight,
  f32,
  FixedUpdate,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  platform,
  Plugins3d,
  Quat,
  query,
  sphere,
  Startup,
  system,
  Time,
  torus,
  Transform,
  Update,
  Vec3,
  without,
} from 'covey';
import { definitions } from './definitions.ts';
import { assemble } from './module.ts';

const PENDULUMS = 48;

const app = new App().addPlugins(Plugins3d);

// #region link
const { accumulate } = new WebAssembly.Instance(assemble(platform().sharedMemory), {
  world: { memory: app.world.memory },
}).exports;
if (typeof accumulate !== 'function')
  throw new Error('The module has no accumulate.');
// #endregion

const [Swing, Spin] = definitions.map(({ name, fields, rules }) => {
  // #region define
  const schema = Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, f32(value)]),
  );
  const Type = component(name, schema);
  // #endregion

  // #region update
  const update = system(
    `update${name}`,
    { matches: query(mut(Type)), time: Time },
    ({ matches, time }) => {
      for (const [columns, entities] of matches.chunks()) {
        for (const { to, from, rate, factor } of rules) {
          const addresses = [to, from, rate].map((key) => columns[key].byteOffset);
          accumulate(...addresses, entities.length, factor * time.delta);
        }
      }
    },
  );
  app.addSystems(FixedUpdate, update);
  // #endregion
  return Type;
});

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const steel = MeshMaterial3d(
      materials.add({ baseColor: Color.hex('#3d4466') }),
    );
    const rod = [Mesh3d(meshes.add(cylinder(0.02, 3))), steel];
    const ball = Mesh3d(meshes.add(sphere(0.27)));
    const hoop = commands.spawn(Spin, Mesh3d(meshes.add(torus(3.5, 0.09))), steel);

    for (let index = 0; index < PENDULUMS; index++) {
      const around = (2 * Math.PI * index) / PENDULUMS;
      const rotation = Quat.fromRotationY(around);
      const hook = commands.spawn(
        ChildOf(hoop),
        Transform({ rotation, translation: rotation.rotate(new Vec3(3.5, 0, 0)) }),
      );
      const swing = Swing({
        angle: 0.5 * Math.cos(4 * around),
        speed: 0.5 * Math.sin(4 * around),
        tempo: 2 + 0.15 * Math.cos(around),
      });
      const pivot = commands.spawn(ChildOf(hook), Transform, swing);
      const baseColor = Color.hsl((360 * index) / PENDULUMS, 0.9, 0.58);
      commands.spawn(ChildOf(pivot), rod, Transform.fromXyz(0, -1.5, 0));
      commands.spawn(
        ChildOf(pivot),
        ball,
        MeshMaterial3d(materials.add({ baseColor, roughness: 0.3 })),
        Transform.fromXyz(0, -3, 0),
      );
    }
    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-1, 3, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#d9ecf2') }),
      Transform.fromXyz(0, 5.5, 9.5).lookingAt(new Vec3(0, -2.3, 0)),
    );
  },
);

// #region pose
const pose = system(
  'pose',
  {
    pivots: query(mut(Transform), Swing),
    hoops: query(mut(Transform), Spin, without(Swing)),
  },
  ({ pivots, hoops }) => {
    pivots.each((pivot, { angle }) => (pivot.rotation = Quat.fromRotationZ(angle)));
    hoops.each((hoop, { angle }) => (hoop.rotation = Quat.fromRotationY(angle)));
  },
);
// #endregion

await app
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup)
  .addSystems(Update, pose)
  .run();
