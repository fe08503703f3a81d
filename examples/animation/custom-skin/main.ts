import {
  AmbientLight,
  App,
  BindPoses,
  type Bundle,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  DirectionalLight,
  type Entity,
  f32,
  Mat4,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  plane,
  Plugins3d,
  Quat,
  query,
  Skin,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const JOINTS = 8;
const BONE = 0.38;

const Joint = component('Joint', { index: f32(), phase: f32() });

/** A tapering tube along +Y, from the first joint to the last. */
function tentacle(): Mesh {
  const sheet = plane(1, 1, 28);
  const [positions, normals, joints, weights]: number[][] = [[], [], [], []];
  const colors: Color[] = [];
  for (const { x, z } of sheet.points()) {
    const along = 0.5 - z;
    const [sin, cos] = [Math.sin(x * 2 * Math.PI), Math.cos(x * 2 * Math.PI)];
    const radius = 0.24 * (1 - along) ** 0.6;
    positions.push(sin * radius, along * (JOINTS - 1) * BONE, cos * radius);
    normals.push(sin, 0, cos);

    // #region weights
    const place = along * (JOINTS - 1);
    const below = Math.min(Math.floor(place), JOINTS - 2);
    const share = place - below;
    joints.push(below, below + 1, 0, 0);
    weights.push(1 - share, share, 0, 0);
    // #endregion
    colors.push(
      Color.hex('#ff5a78').mix(Color.hex('#ffd166'), below % 2 ? 1 - share : share),
    );
  }
  return sheet.with({ positions, normals, joints, weights, colors });
}

const setup = system(
  'setup',
  {
    commands: Commands,
    meshes: mut(Meshes),
    materials: mut(Materials),
    bindPoses: mut(BindPoses),
  },
  ({ commands, meshes, materials, bindPoses }) => {
    // #region bind
    const bindPose = bindPoses.add(
      Array.from({ length: JOINTS }, (_, index) =>
        Mat4.fromTrs(new Vec3(0, -index * BONE, 0), Quat.IDENTITY, Vec3.ONE),
      ),
    );
    // #endregion

    const arm = Mesh3d(meshes.add(tentacle()));
    for (let count = 0; count < 8; count++) {
      const phase = ((count + 0.5) * Math.PI) / 4;
      // #region skeleton
      let parent = commands.spawn(
        Transform({ rotation: Quat.fromEuler(phase, 2.3, 0) }),
      );
      const joints: Entity[] = [];
      for (let index = 0; index < JOINTS; index++) {
        parent = commands.spawn(
          Joint({ index, phase }),
          Transform.fromXyz(0, BONE, 0),
          ChildOf(parent),
        );
        joints.push(parent);
      }
      commands.spawn(arm, Skin({ joints, bindPose }));
      // #endregion
    }

    const ball = (radius: number, color: string): Bundle => [
      Mesh3d(meshes.add(sphere(radius, 32))),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color) })),
    ];
    commands.spawn(ball(0.85, '#ff5a78'), Transform.fromXyz(0, 0.45, 0));
    for (const x of [-0.33, 0.33]) {
      commands.spawn(ball(0.22, '#ffffff'), Transform.fromXyz(x, 0.55, 0.68));
      commands.spawn(
        ball(0.11, '#20142e'),
        Transform.fromXyz(x * 1.03, 0.59, 0.83),
      );
    }

    commands.spawn(
      DirectionalLight({ intensity: 0.75 }),
      Transform.fromXyz(-1, 3, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#0a8fb0') }),
      Orthographic({ minWidth: 5.6, minHeight: 3.9 }),
      Transform.fromXyz(0, 1.8, 6).lookingAt(new Vec3(0, -0.4, 0)),
    );
  },
);

// #region curl
const curl = system(
  'curl',
  { joints: query(mut(Transform), Joint), time: Time },
  ({ joints, time }) => {
    joints.each((transform, { index, phase }) => {
      const wave = Math.sin(time.elapsed * 2 - index * 0.6 + phase * 3);
      transform.rotation = Quat.fromRotationX(index * (wave * 0.07 - 0.09));
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, setup)
  .addSystems(Update, curl)
  .run();
