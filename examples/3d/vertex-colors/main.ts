import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  Color,
  Commands,
  cuboid,
  DirectionalLight,
  having,
  Materials,
  Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  Plugins3d,
  Quat,
  query,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

// #region triangle
const triangle = new Mesh({
  positions: [0, 1, 0, -0.9, -0.7, 0, 0.9, -0.7, 0],
  colors: [Color.hex('#ff0000'), Color.hex('#00ff00'), Color.hex('#0000ff')],
});
// #endregion

// #region cube
const box = cuboid(1.1, 1.1, 1.1);
const cube = box.with({
  colors: box
    .points()
    .map(({ x, y, z }) => new Color(x > 0 ? 1 : 0, y > 0 ? 1 : 0, z > 0 ? 1 : 0)),
});
// #endregion

// #region urchin
const ball = sphere(1, 128);
const swell = ({ x, y, z }: Vec3): number =>
  Math.sin(7 * x) * Math.sin(7 * y) * Math.sin(7 * z);
const urchin = ball.with({
  positions: ball.points().flatMap((point) => {
    const { x, y, z } = point.scale(1.3 + 0.4 * swell(point));
    return [x, y, z];
  }),
  colors: ball
    .points()
    .map((point) => Color.hsl(325 + 110 * swell(point), 1, 0.58)),
});
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    // #region material
    const white = MeshMaterial3d(
      materials.add({ roughness: 0.35, doubleSided: true }),
    );
    // #endregion
    commands.spawn(
      Mesh3d(meshes.add(triangle)),
      white,
      Transform.fromXyz(-2.7, 0, 0),
    );
    commands.spawn(Mesh3d(meshes.add(urchin)), white);
    commands.spawn(
      Mesh3d(meshes.add(cube)),
      white,
      Transform.fromXyz(2.6, 0, 0).withRotation(Quat.fromEuler(-1.3, 0.5, 0.3)),
    );

    commands.spawn(
      DirectionalLight({ intensity: 0.7 }),
      Transform.fromXyz(-1, 2, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#f6efe4') }),
      Orthographic({ minWidth: 7.8, minHeight: 4 }),
      Transform.fromXyz(0, 1, 8).lookingAt(Vec3.ZERO),
    );
  },
);

const turn = system(
  'turn',
  { shapes: query(mut(Transform), having(Mesh3d)), time: Time },
  ({ shapes, time }) => {
    shapes.each((transform) => transform.rotateY(0.4 * time.delta));
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, setup)
  .addSystems(Update, turn)
  .run();
