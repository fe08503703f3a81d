import {
  AmbientLight,
  App,
  type Bundle,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  component,
  type Entity,
  f32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  PointLight,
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
} from 'covey';

const Spin = component('Spin', { speed: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const ball = (radius: number, color: string, unlit = false): Bundle => [
      Mesh3d(meshes.add(sphere(radius))),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color), unlit })),
    ];
    const faint = materials.add({ baseColor: Color.hex('#5b638c'), unlit: true });

    // Gives `parent` a turning track, and returns a place that rides on it.
    const orbit = (
      parent: Entity,
      radius: number,
      speed: number,
      start: number,
    ): Bundle => {
      // #region track
      const track = commands.spawn(
        ChildOf(parent),
        Transform({ rotation: Quat.fromRotationY(start) }),
        Spin({ speed }),
        Mesh3d(meshes.add(torus(radius, 0.012))),
        MeshMaterial3d(faint),
      );
      // #endregion
      // #region rider
      return [ChildOf(track), Transform.fromXyz(radius, 0, 0)];
      // #endregion
    };

    // #region family
    const sun = commands.spawn(
      ball(0.75, '#ffd166', true),
      PointLight({ intensity: 9 }),
    );
    commands.spawn(ball(0.26, '#ff8f6b'), orbit(sun, 1.5, 0.9, 2));

    const earth = commands.spawn(ball(0.42, '#5cb8ff'), orbit(sun, 2.9, 0.45, 0));
    commands.spawn(ball(0.13, '#ffffff'), orbit(earth, 0.75, 1.8, 3));

    const giant = commands.spawn(ball(0.55, '#d9a6ff'), orbit(sun, 4.6, 0.2, 2.6));
    const moon = commands.spawn(ball(0.19, '#7ff0c0'), orbit(giant, 1.1, 1.1, 0));
    commands.spawn(ball(0.07, '#ffffff'), orbit(moon, 0.36, 3, 0));
    // #endregion

    commands.spawn(
      Camera3d,
      Transform.fromXyz(0, 5.6, 8.8).lookingAt(new Vec3(0, -0.7, 0)),
    );
  },
);

// #region spin
const spin = system(
  'spin',
  { tracks: query(mut(Transform), Spin), time: Time },
  ({ tracks, time }) => {
    tracks.each((transform, { speed }) => transform.rotateY(speed * time.delta));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.22 }))
  .addSystems(Startup, setup)
  .addSystems(Update, spin)
  .run();
