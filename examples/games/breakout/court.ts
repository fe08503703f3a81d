import {
  Camera,
  Camera2d,
  capsule2d,
  children,
  Color,
  ColorMaterials,
  Commands,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Quat,
  rectangle,
  system,
  Transform,
  Vec2,
} from 'covey';
import { bodyAt, Solid } from './body.ts';
import { Paddle, PADDLE_SIZE, PADDLE_Y, WALL } from './paddle.ts';

const CEILING = 200;
const DEPTH = 1000;

export const buildCourt = system(
  'buildCourt',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const frame = Color.hex('#0e0826');
    commands.spawn(
      Camera2d,
      Camera({ clearColor: frame }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );

    const sky = rectangle(2 * WALL, 520);
    const colors = sky
      .points()
      .map(({ y }) => Color.hex(y > 0 ? '#1d1258' : '#6b1d7c'));
    commands.spawn(
      Mesh2d(meshes.add(sky.with({ colors }))),
      Transform.fromXyz(0, CEILING - 260, -2),
    );

    const size = new Vec2(DEPTH, DEPTH);
    const side = WALL + DEPTH / 2;
    for (const [x, y] of [
      [-side, 0],
      [side, 0],
      [0, CEILING + DEPTH / 2],
    ]) {
      commands.spawn(bodyAt(new Vec2(x, y)), Solid({ size }));
    }

    const { x: width, y: height } = PADDLE_SIZE;
    commands.spawn(
      Paddle,
      bodyAt(new Vec2(0, PADDLE_Y)),
      Solid({ size: PADDLE_SIZE }),
      children([
        Mesh2d(meshes.add(capsule2d(height / 2, width - height))),
        MeshMaterial2d(materials.add({ color: Color.hex('#6ff7e8') })),
        Transform({ rotation: Quat.fromRotationZ(Math.PI / 2) }),
      ]),
    );
  },
);
