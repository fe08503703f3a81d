import { Assets, Handle } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';
import { type ImageAsset, type ImageInit, Images } from '../render/index.ts';
import { readPixels } from './read-pixels.ts';
import { checkWhole, type SheetFrame } from './sheet.ts';
import { packRectangles, type Size } from './skyline.ts';

/** Settings for {@link packAtlas}. */
export interface AtlasOptions {
  /** How many pixels around each frame repeat its edge. Default 4, which is enough for it to shrink smoothly to a quarter. */
  readonly padding?: number;
  /** The longest that a side of the atlas may be, in pixels. Default 4096. */
  readonly maxSize?: number;
  /** How the atlas is sampled. Default: `'nearest'` if every image has that, and otherwise `'linear'`. */
  readonly filter?: ImageAsset['filter'];
}

interface Source extends Size {
  readonly filter: ImageAsset['filter'];
  readonly pixels: Uint8Array | Uint8ClampedArray;
}

const LONGEST_SIDE = 8192;

/**
 * Copies loaded images into one new image, so that their sprites can be drawn in one call. Add the
 * result to {@link SpriteSheets}: its frame `i` is `sources[i]`. The sources are left as they are.
 * It throws if one is not loaded, is blank, HDR or KTX2, or if they do not fit.
 *
 * @example
 * const world = new World();
 * const images = world.resource(mut(Images));
 * const dots = [0, 255].map((red) =>
 *   images.add({ width: 1, height: 1, data: Uint8Array.of(red, 0, 255, 255) }),
 * );
 * const sheet = world.resource(mut(SpriteSheets)).add(packAtlas(images, dots));
 * world.spawn(Sprite({ sheet, frame: 1 }));
 */
export function packAtlas(
  images: Assets<ImageAsset, ImageInit>,
  sources: readonly Handle<ImageAsset>[],
  options: AtlasOptions = {},
): { image: Handle<ImageAsset>; frames: readonly SheetFrame[]; padding: number } {
  if (!(images instanceof Assets) || !Array.isArray(sources) || sources.length === 0) {
    throw new TypeError(
      `packAtlas takes mut(Images) and a list of at least one handle, but got ${describe(images)} and ${describe(sources)}.`,
    );
  }
  const unknown = Object.keys(options).find(
    (key) => !['padding', 'maxSize', 'filter'].includes(key),
  );
  if (unknown)
    throw new TypeError(
      `packAtlas has no option '${unknown}'. It has padding, maxSize and filter.`,
    );
  const { padding = 4, maxSize = 4096 } = options;
  checkWhole("packAtlas's padding", padding, 0);
  checkWhole("packAtlas's maxSize", maxSize, 1);
  if (maxSize > LONGEST_SIDE) {
    throw new RangeError(`packAtlas's maxSize can be ${LONGEST_SIDE} at most, but got ${maxSize}.`);
  }
  const read = Array.from(sources, (handle: Handle<ImageAsset>, at) =>
    readSource(images, handle, at),
  );
  const packing = packRectangles(
    read.map(({ width, height }) => ({ width: width + 2 * padding, height: height + 2 * padding })),
    maxSize,
  );
  if (!packing) {
    throw new RangeError(
      `packAtlas cannot fit these images, with a padding of ${padding}, in ${maxSize}×${maxSize} pixels. Raise maxSize, which can be up to ${LONGEST_SIDE}, or pack fewer at once.`,
    );
  }
  const { width, height, places } = packing;
  const data = new Uint8Array(width * height * 4);
  const frames = read.map((source, at) => {
    const { x, y } = places[at];
    const frame = { x: x + padding, y: y + padding, width: source.width, height: source.height };
    copyExtruded(source, data, width, frame, padding);
    return frame;
  });
  const filter =
    options.filter ?? (read.every((source) => source.filter === 'nearest') ? 'nearest' : 'linear');
  return { image: images.add({ width, height, data, filter }), frames, padding };
}

function readSource(
  images: Assets<ImageAsset, ImageInit>,
  handle: Handle<ImageAsset>,
  at: number,
): Source {
  if (!Handle.isFrom(Images, handle)) {
    throw new TypeError(
      `packAtlas takes handles from Images, but item ${at} is ${describe(handle)}.`,
    );
  }
  const name = handle.path ? `'${handle.path}'` : `image ${at}`;
  const image = images.get(handle);
  if (!image) {
    throw new Error(
      `packAtlas cannot pack ${name}, which is not loaded. Wait until every image has loaded.`,
    );
  }
  const pixels = readPixels(image);
  if (!pixels) {
    throw new TypeError(
      `packAtlas cannot read ${name}. Give it bytes, an open bitmap or a file such as a PNG, not a blank, HDR or KTX2 image.`,
    );
  }
  return { ...image, pixels };
}

/** Copies a source into its frame, and its edges outwards over the padding. */
function copyExtruded(
  { width, height, pixels }: Source,
  atlas: Uint8Array,
  atlasWidth: number,
  { x, y }: SheetFrame,
  padding: number,
): void {
  for (let row = -padding; row < height + padding; row++) {
    const from = Math.min(Math.max(row, 0), height - 1) * width * 4;
    const start = ((y + row) * atlasWidth + x) * 4;
    const end = start + width * 4;
    atlas.set(pixels.subarray(from, from + width * 4), start);
    for (let out = 0; out < padding * 4; out += 4) {
      atlas.copyWithin(start - 4 - out, start, start + 4);
      atlas.copyWithin(end + out, end - 4, end);
    }
  }
}
