import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  Color,
  color,
  Commands,
  DepthPrepass,
  DirectionalLight,
  f32,
  Fxaa,
  having,
  mut,
  NormalPrepass,
  Plugins3d,
  query,
  RenderGraph,
  RenderView,
  shader,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';
import source from './ink.wgsl?raw';
import { buildTown } from './town.ts';

// #region node
const Ink = shader('Ink', {
  source,
  uniforms: { ink: color(Color.hex('#2a1b3d')), width: f32(1), reveal: f32() },
});

const outline = system(
  'outline',
  { view: RenderView, time: Time },
  ({ view, time }) => {
    const reveal = 0.3 + 0.1 * Math.sin(time.elapsed * 0.8);
    view.postProcess(Ink({ width: Math.ceil(view.height / 400), reveal }));
  },
);
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    DirectionalLight({ intensity: 0.75 }),
    Transform.fromXyz(-1, 3, 2).lookingAt(Vec3.ZERO),
  );
  // #region camera
  commands.spawn(
    Camera3d,
    Camera({ msaa: false }),
    DepthPrepass,
    NormalPrepass,
    RenderGraph({ display: [outline] }),
    Fxaa,
  );
  // #endregion
});

const circle = system(
  'circle',
  { cameras: query(mut(Transform), having(Camera3d)), time: Time },
  ({ cameras, time }) => {
    const [camera] = cameras.single();
    const angle = 0.5 + time.elapsed * 0.08;
    camera.translation.set(8.5 * Math.sin(angle), 7, 8.5 * Math.cos(angle));
    camera.lookAt(Vec3.ZERO);
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, buildTown, setup)
  .addSystems(Update, circle)
  .run();
