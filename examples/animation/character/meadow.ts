import {
  type Bundle,
  Color,
  Commands,
  cylinder,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  plane,
  Quat,
  Random,
  ring,
  sphere,
  system,
  Transform,
} from 'covey';

/** A round path, with flowers inside it and trees beyond. */
export const plantMeadow = system(
  'plantMeadow',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const shape = (mesh: Mesh, color: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color), roughness: 1 })),
    ];
    const flat = Quat.fromRotationX(-Math.PI / 2);
    commands.spawn(shape(plane(60, 60), '#6cbf4a'), Transform.fromXyz(0, -0.01, 0));
    commands.spawn(shape(ring(2.5, 3.5), '#f0d9a4'), Transform({ rotation: flat }));

    const random = new Random(4);
    const stem = shape(cylinder(0.008, 0.3, 5), '#2f8a3c');
    const blooms = ['#ffffff', '#ff6f9c', '#ffd83d', '#8f7bff'].map((color) =>
      shape(sphere(0.05, 10), color),
    );
    for (let count = 0; count < 130; count++) {
      const { x, y: z } = random.dir2().scale(2.4 * Math.sqrt(random.next()));
      const height = random.range(0.12, 0.3);
      commands.spawn(stem, Transform.fromXyz(x, height - 0.15, z));
      commands.spawn(random.pick(blooms), Transform.fromXyz(x, height, z));
    }

    const trunk = shape(cylinder(0.14, 1.2, 8), '#8a5a3a');
    const crowns = ['#2f9a55', '#58b447'].map((color) =>
      shape(sphere(0.9, 16), color),
    );
    for (let count = 0; count < 40; count++) {
      const { x, y: z } = random.dir2().scale(random.range(9, 18));
      commands.spawn(trunk, Transform.fromXyz(x, 0.6, z));
      commands.spawn(random.pick(crowns), Transform.fromXyz(x, 1.8, z));
    }
  },
);
