import {
  Color,
  FloatLanes,
  kernel,
  mut,
  sharedArray,
  Sprite,
  Transform,
  vec2,
  Vec2Lanes,
} from 'covey';

export const OIL = Color.hex('#b3125c');

// Each blob warms the tiles near it, and the warm ones are coloured as wax.
export const melt = kernel(
  'melt',
  { transform: Transform, sprite: mut(Sprite), blobs: sharedArray({ at: vec2() }) },
  ({ transform: { translation }, sprite: { color }, blobs }) => {
    const tile = new Vec2Lanes(translation.x, translation.y);
    const heat = blobs.fold(FloatLanes.of(0), (sum, { at }) => {
      const gap = tile.sub(at);
      const warmth = gap.dot(gap).div(-9000).add(1).max(0);
      return sum.add(warmth.mul(warmth).mul(warmth));
    });
    const wax = heat.sub(0.5).mul(10).clamp(0, 1);
    const shade = heat.mul(0.15).lerp(heat.mul(0.5).min(1), wax);
    color.r = FloatLanes.of(OIL.r).lerp(1, wax);
    color.g = shade.mul(0.8).add(OIL.g);
    color.b = FloatLanes.of(OIL.b).lerp(0.03, wax);
  },
);
