import { type AssetsType, assetsType } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';

/** Pixels made in code, row by row from the top: red, green, blue and alpha bytes, in sRGB. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A picture: either decoded by the browser, or {@link Pixels}, which an `ImageData` also fits. */
export type ImageAsset = ImageBitmap | Pixels;

/** Every image. Load one with `assets.load(Images, path)`, or add pixels made in code. */
export const Images: AssetsType<ImageAsset> = assetsType('Images', {
  prepare(image) {
    if (!(image?.width >= 1 && image.height >= 1)) {
      throw new TypeError(
        `Images holds an ImageBitmap or { width, height, data } of at least one pixel, but got ${describe(image)}.`,
      );
    }
    const bytes = image.width * image.height * 4;
    const isBitmap = 'close' in image;
    if (!isBitmap && !(ArrayBuffer.isView(image.data) && image.data.byteLength === bytes)) {
      throw new RangeError(
        `A ${image.width}×${image.height} image needs a Uint8Array of ${bytes} bytes as its data.`,
      );
    }
    return image;
  },
  decode: (file) => createImageBitmap(file, { premultiplyAlpha: 'none' }),
});
