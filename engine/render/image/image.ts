import { type AssetCollection, assetCollection, type AssetFile } from '../../asset/index.ts';
import {
  bool,
  describe,
  f32,
  generateRows,
  layOut,
  object,
  oneOf,
  type Rows,
} from '../../ecs/index.ts';
import { decodeRadiance, isRadiance } from './radiance.ts';

/** A picture, and how to sample it. It never changes. */
export interface ImageAsset {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /**
   * Red, green, blue and alpha for each pixel, row by row from the top: bytes in sRGB, or floats in
   * linear light, which may pass 1. Without any, the image is blank, for a camera or a compute shader
   * to draw on. An array is copied; a bitmap is not, so leave it open until the image is removed.
   */
  readonly data: Uint8Array | Uint8ClampedArray | Float32Array | ImageBitmap | undefined;
  /** `'linear'`, the default, blends neighbouring pixels. `'nearest'` keeps their edges hard. */
  readonly filter: 'linear' | 'nearest';
  /** What lies beyond its edges. Default `'clamp'`: the edge's own colour. */
  readonly wrap: 'clamp' | 'repeat' | 'mirror';
  /** What lies above and below it, if that differs from what lies to its sides. Default: as `wrap`. */
  readonly wrapV: 'clamp' | 'repeat' | 'mirror';
  /** Whether smaller copies keep it from shimmering at a distance. Default: true, unless it is blank. */
  readonly mipmaps: boolean;
}

/** What `images.add` takes. An `ImageData` fits too. */
export type ImageInit = ImageBitmap | (Pick<ImageAsset, 'width' | 'height'> & Partial<ImageAsset>);

let checker: Rows | undefined;

function prepare(init: ImageInit): ImageAsset {
  if (![init?.width, init?.height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new TypeError(
      `Images holds an ImageBitmap or { width, height, data } of at least one whole pixel, but got ${describe(init)}.`,
    );
  }
  const { width, height } = init;
  const { data, filter, wrap, wrapV, mipmaps } =
    'close' in init ? ({ data: init } as ImageAsset) : init;
  checker ??= generateRows(
    layOut('Image', {
      width: f32(),
      height: f32(),
      data: object(() => undefined),
      filter: oneOf('linear', 'nearest'),
      wrap: oneOf('clamp', 'repeat', 'mirror'),
      wrapV: oneOf('clamp', 'repeat', 'mirror'),
      mipmaps: bool(),
    }),
  );
  checker.pack({ ...init, data });
  const length = width * height * 4;
  const fits =
    data === undefined ||
    (isBitmap(data)
      ? data.width === width && data.height === height
      : [Uint8Array, Uint8ClampedArray, Float32Array].some((type) => data instanceof type) &&
        data.length === length);
  if (!fits) {
    throw new RangeError(
      `A ${width}×${height} image needs a Uint8Array of ${length} bytes, or a Float32Array as long, as its data.`,
    );
  }
  return Object.freeze({
    width,
    height,
    data: data && !isBitmap(data) ? data.slice() : data,
    filter: filter ?? 'linear',
    wrap: wrap ?? 'clamp',
    wrapV: wrapV ?? wrap ?? 'clamp',
    mipmaps: mipmaps ?? data !== undefined,
  });
}

export function isBitmap(data: unknown): data is ImageBitmap {
  return typeof (data as ImageBitmap | null)?.close === 'function';
}

async function load({ bytes, settings }: AssetFile<Partial<ImageInit>>): Promise<ImageInit> {
  if (isRadiance(bytes)) return { ...settings, ...decodeRadiance(bytes) };
  // A normal map's numbers must come through untouched.
  const data = await createImageBitmap(new Blob([bytes]), {
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  });
  return { ...settings, width: data.width, height: data.height, data };
}

/**
 * Every image. Load what the browser decodes, or Radiance HDR, with `assets.load(Images, path)`, or
 * add pixels made in code.
 *
 * @example
 * const images = new World().resource(mut(Images));
 * const red = images.add({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) });
 * const blank = images.add({ width: 512, height: 512 });
 */
export const Images: AssetCollection<ImageAsset, ImageInit> = assetCollection('Images', {
  prepare,
  load,
});
