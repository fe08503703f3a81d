import {
  App,
  Camera3d,
  Color,
  Commands,
  component,
  cuboid,
  DefaultPlugins,
  f32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  PointLight,
  query,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const COLORS = ['#ffd43b', '#ffa94d', '#ff6b6b', '#f783ac', '#b197fc', '#4dabf7'];

const Bob = component('Bob', { phase: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const pillar = meshes.add(cuboid(0.85, 1.5, 0.85));
    const paints = COLORS.map((hex) => materials.add({ baseColor: Color.hex(hex) }));
    for (let x = -5; x <= 5; x++) {
      for (let z = -5; z <= 5; z++) {
        const distance = Math.hypot(x, z);
        if (Math.round(distance) >= paints.length) continue;
        commands.spawn(
          Mesh3d(pillar),
          MeshMaterial3d(paints[Math.round(distance)]),
          Transform.fromXyz(x, 0, z),
          Bob({ phase: 0.8 * distance }),
        );
      }
    }
    commands.spawn(PointLight({ intensity: 220 }), Transform.fromXyz(-2, 9, 6));
    commands.spawn(Camera3d, Transform.fromXyz(8, 8, 10).lookingAt(new Vec3(0, -1, 0)));
  },
);

const bob = system(
  'bob',
  { pillars: query(mut(Transform), Bob), time: Time },
  ({ pillars, time }) => {
    pillars.each(({ translation }, { phase }) => {
      translation.y = 0.6 * Math.cos(2 * time.elapsed - phase);
    });
  },
);

await new App().addPlugins(DefaultPlugins).addSystems(Startup, setup).addSystems(Update, bob).run();
