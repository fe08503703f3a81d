import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  chain,
  Color,
  Commands,
  component,
  cuboid,
  DirectionalLight,
  every,
  having,
  Materials,
  Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  object,
  Plugins3d,
  query,
  Random,
  resource,
  shader,
  Startup,
  system,
  type Task,
  Tasks,
  Time,
  Transform,
  Update,
  Vec3,
  without,
} from 'covey';
import source from './land.wgsl?raw';
import { buildTile } from './terrain.ts';

const Terrain = shader('Terrain', { source });

// #region job
const Job = component('Job', {
  task: object((): Task<Float32Array> | null => null),
});
// #endregion
const Dice = resource('Dice', () => new Random(1));
const Land = resource('Land', (world) =>
  world.resource(mut(Materials)).add({ shader: Terrain() }),
);

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes) },
  ({ commands, meshes }) => {
    for (let x = -2; x <= 2; x++) {
      for (let z = -2; z <= 2; z++) {
        const blank = meshes.add(cuboid(0.9, 0.06, 0.9));
        commands.spawn(Mesh3d(blank), Transform.fromXyz(x, 0, z));
      }
    }
    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-2, 3, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(Camera3d, Camera({ clearColor: Color.hex('#ffc9a3') }));
  },
);

const order = system(
  'order',
  {
    commands: Commands,
    tiles: query(Transform, having(Mesh3d), without(Job)),
    tasks: Tasks,
    dice: mut(Dice),
  },
  ({ commands, tiles, tasks, dice }) => {
    const seed = dice.int(1, 1e9);
    // #region order
    tiles.each(({ translation: { x, z } }, tile) => {
      const task = tasks.spawn('terrain', async ({ sleep, compute }) => {
        await sleep((x + z + 4) * 0.14);
        return compute(buildTile, x - 0.5, z - 0.5, seed);
      });
      commands.insert(tile, Job({ task }));
    });
    // #endregion
  },
);

const collect = system(
  'collect',
  { commands: Commands, jobs: query(Job, Mesh3d), meshes: mut(Meshes), land: Land },
  ({ commands, jobs, meshes, land }) => {
    // #region collect
    jobs.each(({ task }, old, tile) => {
      if (!task?.result) return;
      if (old.value) meshes.remove(old.value);
      const mesh = meshes.add(new Mesh({ positions: task.result }));
      commands.insert(tile, Mesh3d(mesh), MeshMaterial3d(land));
      commands.remove(tile, Job);
    });
    // #endregion
  },
);

// #region circle
const circle = system(
  'circle',
  { cameras: query(mut(Transform), having(Camera3d)), time: Time },
  ({ cameras, time }) => {
    const [camera] = cameras.single();
    const angle = 0.4 + time.elapsed * 0.15;
    camera.translation.set(5.3 * Math.sin(angle), 3.4, 5.3 * Math.cos(angle));
    camera.lookAt(new Vec3(0, -0.55, 0));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.25 }))
  .addSystems(Startup, chain(setup, order))
  .addSystems(Update, order.runIf(every(4)), collect, circle)
  .run();
