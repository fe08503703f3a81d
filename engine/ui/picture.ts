import { Color } from '../math/index.ts';
import type { ImageAsset } from '../render/index.ts';

/** Copies an image's first layer to a canvas. Returns false if its pixels are only on the GPU. */
export function drawPicture(canvas: HTMLCanvasElement, image: ImageAsset | undefined): boolean {
  const { width = 0, height = 0, data } = image ?? {};
  Object.assign(canvas, { width, height });
  const context = image && canvas.getContext('2d');
  if (!context) return true;
  if (data instanceof ImageBitmap && data.width > 0) {
    context.drawImage(data, 0, 0);
    return true;
  }
  if (!ArrayBuffer.isView(data)) return false;
  const pixels = context.createImageData(width, height);
  if (data instanceof Float32Array) {
    for (let at = 0; at < pixels.data.length; at += 4) {
      const channels = new Color(data[at], data[at + 1], data[at + 2], data[at + 3]).toSrgb();
      for (let part = 0; part < 4; part++) pixels.data[at + part] = channels[part] * 255;
    }
  } else {
    pixels.data.set(data.subarray(0, pixels.data.length));
  }
  context.putImageData(pixels, 0, 0);
  return true;
}
