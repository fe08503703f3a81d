import {
  type Bundle,
  Color,
  Commands,
  cone,
  cuboid,
  cylinder,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  plane,
  Quat,
  Random,
  sphere,
  system,
  Transform,
  type TransformValue,
  Vec3,
} from 'covey';

const WALLS = ['#fff3d6', '#ffd166', '#ffb3a1', '#a8dcf0'];
const ROOFS = ['#f0523d', '#f0523d', '#2f80c9'];

/** Houses, towers and trees on a lawn. Their materials know nothing of outlines. */
export const buildTown = system(
  'buildTown',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const paint = (hex: string): Bundle =>
      MeshMaterial3d(materials.add({ baseColor: Color.hex(hex), roughness: 1 }));
    const [walls, roofs] = [WALLS.map(paint), ROOFS.map(paint)];
    const [leaves, bark] = [paint('#3fae6a'), paint('#a8683a')];
    const [block, post, spire, ball] = [
      cuboid(),
      cylinder(0.5, 1, 20),
      cone(0.65, 1, 20),
      sphere(0.6, 20),
    ].map((mesh) => Mesh3d(meshes.add(mesh)));
    const gable = Quat.fromRotationZ(Math.PI / 4);

    const random = new Random(5);
    for (let x = -10; x <= 10; x += 2) {
      for (let z = -10; z <= 10; z += 2) {
        const at = (y: number): TransformValue => Transform.fromXyz(x, y, z);
        const [wall, roof] = [random.pick(walls), random.pick(roofs)];
        const height = random.range(0.7, 1.3);
        if (random.chance(0.35)) {
          commands.spawn(post, bark, at(0.5).withScale(new Vec3(0.2, 1, 0.2)));
          commands.spawn(ball, leaves, at(height + 0.2));
        } else if (random.chance(0.3)) {
          commands.spawn(
            post,
            wall,
            at(height).withScale(new Vec3(1, height * 2, 1)),
          );
          commands.spawn(spire, roof, at(height * 2 + 0.5));
        } else {
          commands.spawn(
            block,
            wall,
            at(height / 2).withScale(new Vec3(1.2, height, 1.3)),
          );
          commands.spawn(
            block,
            roof,
            at(height)
              .withRotation(gable)
              .withScale(new Vec3(0.84, 0.84, 1.28)),
          );
          commands.spawn(block, bark, at(0.22).withScale(new Vec3(0.3, 0.44, 1.4)));
        }
      }
    }
    commands.spawn(Mesh3d(meshes.add(plane(200, 200))), paint('#c5e38a'));
  },
);
