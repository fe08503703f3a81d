import {
  AssetServer,
  type Bundle,
  ChildOf,
  Color,
  component,
  type Entity,
  f32,
  Images,
  Sprite,
  Transform,
  vec2,
  Vec2,
  Vec3,
  type World,
} from 'covey';

/** Where an actor is heading. `glide` takes it away on arrival. */
export const Goal = component('Goal', { place: vec2(), speed: f32(400) });

/** Part of a song. It is despawned on reaching its goal. */
export const Note = component('Note');

export const block = (color: string, width: number, height: number): Bundle =>
  Sprite({ color: Color.hex(color), size: new Vec2(width, height) });

export function spawnBird(
  world: World,
  tint: string,
  x: number,
  y: number,
  facing: number,
): Entity {
  const image = world.resource(AssetServer).load(Images, 'assets/bird.png');
  return world.spawn(
    Sprite({ image, color: Color.hex(tint), size: new Vec2(160, 120) }),
    Transform.fromXyz(x, y, 2).withScale(new Vec3(facing, 1, 1)),
  );
}

export function sing(world: World, bird: Entity): void {
  const perch = world.get(bird, Transform);
  if (!perch) return;
  const [x, facing] = [perch.translation.x, perch.scale.x];
  for (const beat of [0, 1, 2]) {
    const note = world.spawn(
      Note,
      block('#5a2a52', 16, 12),
      Transform.fromXyz(x + 70 * facing, perch.translation.y + 30, 1),
      Goal({
        place: new Vec2(x + (70 + beat * 70) * facing, 230),
        speed: 60 + beat * 55,
      }),
    );
    world.spawn(ChildOf(note), block('#5a2a52', 4, 32), Transform.fromXyz(6, 16));
    world.spawn(ChildOf(note), block('#5a2a52', 14, 6), Transform.fromXyz(13, 29));
  }
}
