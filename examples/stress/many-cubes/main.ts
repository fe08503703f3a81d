import {
  AmbientLight,
  App,
  Camera3d,
  Color,
  Commands,
  component,
  cuboid,
  DirectionalLight,
  f32,
  First,
  Last,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  query,
  RenderStats,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const RADIUS = 90;

const Ripple = component('Ripple', { distance: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    // #region shared
    const cube = Mesh3d(meshes.add(cuboid(0.85, 0.85, 0.85)));
    const rings = Array.from({ length: RADIUS }, (_, ring) =>
      MeshMaterial3d(
        materials.add({ baseColor: Color.hsl(50 - ring * 2.6, 0.9, 0.64) }),
      ),
    );
    // #endregion

    // #region spawn
    for (let x = -RADIUS; x <= RADIUS; x++) {
      for (let z = -RADIUS; z <= RADIUS; z++) {
        const distance = Math.hypot(x, z);
        if (distance >= RADIUS) continue;
        const material = rings[Math.floor(distance)];
        commands.spawn(
          cube,
          material,
          Transform.fromXyz(x, 0, z),
          Ripple({ distance }),
        );
      }
    }
    // #endregion

    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-1, 3, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Transform.fromXyz(42, 46, 62).lookingAt(new Vec3(0, -6, 0)),
    );
  },
);

// #region ripple
const ripple = system(
  'ripple',
  { cubes: query(mut(Transform), Ripple), time: Time },
  ({ cubes, time }) => {
    cubes.each(({ translation }, { distance }) => {
      const wave = Math.cos(distance / 3.5 - time.elapsed * 2);
      translation.y = (wave * 160) / (distance + 20);
    });
  },
);
// #endregion

const readout = document.body.appendChild(document.createElement('output'));
readout.style.cssText =
  'position: fixed; top: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 12px/1.5 monospace; white-space: pre';

// #region measure
let frameStart = 0;
let frameTime = 0;

const startTimer = system('startTimer', {}, () => {
  frameStart = performance.now();
});

const report = system('report', { stats: RenderStats }, ({ stats }) => {
  frameTime += (performance.now() - frameStart - frameTime) * 0.1;
  readout.value = [
    `cubes     ${stats.instances.toLocaleString('en')}`,
    `draws     ${stats.drawCalls}`,
    `uploaded  ${Math.round(stats.uploadedBytes / 1000)} kB`,
    `frame     ${frameTime.toFixed(1)} ms`,
  ].join('\n');
});
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.15 }))
  .addSystems(Startup, setup)
  .addSystems(First, startTimer)
  .addSystems(Update, ripple)
  .addSystems(Last, report)
  .run();
