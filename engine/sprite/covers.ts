import { type Entity, mut, type World } from '../ecs/index.ts';
import { type ImageAsset, Images } from '../render/index.ts';
import { Sprite } from './components.ts';
import { Pictures } from './pictures.ts';
import { readPixels } from './read-pixels.ts';

/** A texel with less alpha than this lets the pointer through. */
const FAINTEST = 0.1;

/** A bit for each pixel, set where it is solid. An image never changes, so its mask cannot go stale. */
const masks = new WeakMap<ImageAsset, Uint8Array | undefined>();

function maskOf(image: ImageAsset): Uint8Array | undefined {
  const pixels = image.data instanceof Float32Array ? image.data : readPixels(image);
  if (!pixels) return undefined;
  const least = pixels instanceof Float32Array ? FAINTEST : FAINTEST * 255;
  const count = image.width * image.height;
  const mask = new Uint8Array(Math.ceil(count / 8));
  for (let at = 0; at < count; at++)
    if (pixels[at * 4 + 3] >= least) mask[at >> 3] |= 1 << (at & 7);
  return mask;
}

/**
 * Whether a point in the entity's own space is on its sprite, and not on a nearly transparent texel.
 * An image whose pixels only the GPU has, a blank or KTX2 one, counts as solid.
 */
export function spriteCovers(world: World, entity: Entity, x: number, y: number): boolean {
  const sprite = world.get(entity, Sprite);
  if (!sprite) return false;
  const pictures = world.resource(mut(Pictures));
  pictures.refresh();
  const picture = pictures.get(sprite.sheet, sprite.image);
  const frame = picture.frames[sprite.frame] ?? picture.frames.at(-1);
  if (!frame) return false;
  const { size, anchor } = sprite;
  const right = x / (size.x || frame.width) + anchor.x;
  const up = y / (size.y || frame.height) + anchor.y;
  if (!(Math.abs(right) <= 0.5 && Math.abs(up) <= 0.5)) return false;

  const image = world.resource(Images).get(picture.image);
  if (!image) return true;
  if (!masks.has(image)) masks.set(image, maskOf(image));
  const mask = masks.get(image);
  if (!mask) return true;
  const texel = (fromCentre: number, side: number): number =>
    Math.min(Math.floor((0.5 + fromCentre) * side), side - 1);
  const column = frame.x + texel(sprite.flipX ? -right : right, frame.width);
  const row = frame.y + texel(sprite.flipY ? up : -up, frame.height);
  const at = row * image.width + column;
  return (mask[at >> 3] & (1 << (at & 7))) !== 0;
}
