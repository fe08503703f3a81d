import { f32, FloatLanes, kernel, mut, Sprite, Transform } from 'covey';

const ROUNDS = 40;

// Squares each tile's position over and over, and colours it by how long it lasts.
export const julia = kernel(
  'julia',
  { transform: Transform, sprite: mut(Sprite), pushX: f32(), pushY: f32() },
  ({ transform, sprite: { color }, pushX, pushY }) => {
    let { x, y } = transform.translation;
    let heat = FloatLanes.of(0);
    for (let round = 0; round < ROUNDS; round++) {
      const [xx, yy] = [x.mul(x), y.mul(y)];
      heat = heat.add(xx.add(yy).div(-16).add(1).max(0).div(ROUNDS));
      y = x.mul(y).mul(2).add(pushY).min(9).max(-9);
      x = xx.sub(yy).add(pushX).min(9).max(-9);
    }
    color.r = heat.mul(2.4).sub(0.04).max(0).min(1);
    color.g = heat.mul(heat).mul(1.1);
    color.b = heat.sub(0.5).abs().mul(0.3).add(0.03);
  },
);
