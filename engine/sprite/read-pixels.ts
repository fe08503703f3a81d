import { type ImageAsset, isBitmap } from '../render/index.ts';

/** The first layer as sRGB bytes with straight alpha, if it is bytes or a bitmap that is still open. */
export function readPixels({
  width,
  height,
  data,
}: ImageAsset): Uint8Array | Uint8ClampedArray | undefined {
  if (data instanceof Uint8Array || data instanceof Uint8ClampedArray) return data;
  if (!isBitmap(data) || data.width === 0) return undefined;
  // A canvas multiplies by alpha. Half floats can undo that exactly, where bytes would round faint colours.
  const settings = { willReadFrequently: true, colorType: 'float16' };
  const pen = new OffscreenCanvas(width, height).getContext('2d', settings);
  pen?.drawImage(data, 0, 0);
  return pen?.getImageData(0, 0, width, height).data;
}
