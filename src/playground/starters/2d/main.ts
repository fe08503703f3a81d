import {
  App,
  Camera2d,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  f32,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Startup,
  system,
  Time,
  Transform,
  Update,
} from 'covey';

const SEEDS = 400;
const COLORS = ['#ffd43b', '#ffa94d', '#ff6b6b', '#f783ac', '#b197fc', '#4dabf7'];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const Orbit = component('Orbit', { radius: f32(), angle: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const dot = meshes.add(circle(7));
    const paints = COLORS.map((hex) => materials.add({ color: Color.hex(hex) }));
    for (let seed = 0; seed < SEEDS; seed++) {
      const outward = Math.sqrt((seed + 0.5) / SEEDS);
      commands.spawn(
        Mesh2d(dot),
        MeshMaterial2d(paints[Math.floor(outward * paints.length)]),
        Orbit({ radius: 230 * outward, angle: seed * GOLDEN_ANGLE }),
      );
    }
    commands.spawn(Camera2d, Orthographic({ minWidth: 540, minHeight: 540 }));
  },
);

const swirl = system(
  'swirl',
  { seeds: query(mut(Transform), Orbit), time: Time },
  ({ seeds, time }) => {
    seeds.each(({ translation }, { radius, angle }) => {
      const turned = angle + 0.15 * time.elapsed;
      const reach = radius + 5 * Math.sin(radius / 30 - 2 * time.elapsed);
      translation.x = reach * Math.cos(turned);
      translation.y = reach * Math.sin(turned);
    });
  },
);

await new App().addPlugins(Plugins2d).addSystems(Startup, setup).addSystems(Update, swirl).run();
