import type { Mesh } from 'covey';
import {
  type AlphaMode,
  AmbientLight,
  App,
  Camera,
  Camera3d,
  ChildOf,
  clamp,
  Color,
  Commands,
  component,
  DirectionalLight,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  Plugins3d,
  Quat,
  query,
  rectangle,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
  Visibility,
} from 'covey';

const MODES: AlphaMode[] = [
  'opaque',
  'mask',
  'blend',
  'premultiplied',
  'add',
  'multiply',
];

const Stripes = component('Stripes');

// #region ball
function fadingBall(isPremultiplied: boolean): Mesh {
  const ball = sphere(0.85);
  const colors = ball.points().map(({ x, y }) => {
    const alpha = clamp(0.7 + y * 0.6 + 0.1 * Math.sin(x * 10), 0, 1);
    const level = isPremultiplied ? alpha : 1;
    return new Color(level, level, level, alpha);
  });
  return ball.with({ colors });
}
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    // #region modes
    MODES.forEach((alphaMode, index) => {
      const material = materials.add({
        baseColor: Color.hex('#ff7a33'),
        roughness: 0.3,
        alphaMode,
      });
      commands.spawn(
        Mesh3d(meshes.add(fadingBall(alphaMode === 'premultiplied'))),
        MeshMaterial3d(material),
        Transform.fromXyz(((index % 3) - 1) * 2, index < 3 ? 1 : -1, 0),
      );
    });
    // #endregion

    const stripes = commands.spawn(
      Stripes,
      Visibility,
      Transform.fromXyz(0, 0, -2).withRotation(Quat.fromRotationZ(-0.6)),
    );
    const bar = [
      Mesh3d(meshes.add(rectangle(0.35, 30))),
      MeshMaterial3d(
        materials.add({ baseColor: Color.hex('#e9e2f5'), unlit: true }),
      ),
    ];
    for (let index = -20; index <= 20; index++) {
      commands.spawn(ChildOf(stripes), bar, Transform.fromXyz(index * 0.7, 0, 0));
    }

    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-2, 2, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      DirectionalLight({ intensity: 0.5 }),
      Transform.fromXyz(2, -3, 1).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#5548a8') }),
      Orthographic({ minWidth: 6.4, minHeight: 4.4 }),
      Transform.fromXyz(0, 0, 10),
    );
  },
);

const slide = system(
  'slide',
  { stripes: query(mut(Transform), having(Stripes)), time: Time },
  ({ stripes, time }) => {
    stripes.each(({ translation }) => {
      translation.x = Math.sin(time.elapsed * 0.4);
    });
  },
);

// The units follow the camera's, so that each label stays under its ball.
MODES.forEach((mode, index) => {
  const label = document.body.appendChild(document.createElement('output'));
  label.value = mode;
  label.style.cssText = `--unit: min(100vw / 6.4, 100vh / 4.4); position: fixed;
    left: calc(50% + ${((index % 3) - 1) * 2} * var(--unit)); translate: -50% -50%;
    top: calc(50% + ${index < 3 ? 0 : 2} * var(--unit)); padding: 1px 6px;
    border-radius: 6px; background: #000b; color: white; font: 12px monospace`;
});

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup)
  .addSystems(Update, slide)
  .run();
