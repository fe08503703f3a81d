import {
  AmbientLight,
  App,
  Bloom,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  Fog,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Perspective,
  plane,
  Plugins3d,
  PointLight,
  query,
  sphere,
  Startup,
  system,
  Time,
  Tonemapping,
  Transform,
  Update,
  Vec3,
} from 'covey';

const RADII = [0.06, 0.2, 0.38, 0.58, 0.8];
const INTENSITY = 2.5;

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    // #region floor
    commands.spawn(
      Mesh3d(meshes.add(plane(200, 200))),
      MeshMaterial3d(
        materials.add({
          baseColor: Color.hex('#9aa0b8'),
          metallic: 0.3,
          roughness: 0.16,
        }),
      ),
    );
    // #endregion

    RADII.forEach((radius, index) => {
      const color = Color.hsl(180 + index * 52, 1, 0.6);
      // #region lamp
      const lamp = commands.spawn(
        PointLight({ color, intensity: INTENSITY, radius }),
        Transform.fromXyz(index * 1.2 + radius * 2 - 3.5, 0, 0),
      );
      // #endregion
      // #region globe
      const glow = materials.add({
        baseColor: Color.BLACK,
        emissive: color,
        emissiveIntensity: INTENSITY / radius ** 2,
        unlit: true,
      });
      commands.spawn(
        ChildOf(lamp),
        Mesh3d(meshes.add(sphere(radius, 40))),
        MeshMaterial3d(glow),
      );
      // #endregion
    });

    const night = Color.hex('#232048');
    commands.spawn(
      Camera3d,
      Camera({ clearColor: night }),
      Fog({ color: night, falloff: 'linear', start: 10, end: 30 }),
      Bloom,
      Tonemapping,
      Perspective({ fov: 0.6 }),
      Transform.fromXyz(0, 3.2, 9.5).lookingAt(Vec3.ZERO),
    );
  },
);

const bob = system(
  'bob',
  { lamps: query(mut(Transform), having(PointLight)), time: Time },
  ({ lamps, time }) => {
    lamps.each(({ translation }) => {
      translation.y = 1.2 + 0.25 * Math.sin(time.elapsed * 1.2 + translation.x);
    });
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ color: Color.hex('#6a60ff'), intensity: 0.1 }))
  .addSystems(Startup, setup)
  .addSystems(Update, bob)
  .run();
