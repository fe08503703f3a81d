import { Blitter } from './blit.ts';
import type { Gpu } from './gpu.ts';
import type { ImageAsset } from './image.ts';

const FORMAT = 'rgba8unorm-srgb';

/**
 * Turns images into mipmapped textures. Colour is multiplied by alpha first, in linear light, so
 * that filtering leaves no fringe around transparent edges.
 */
export class TextureMaker {
  readonly #device: GPUDevice;
  readonly #premultiply: Blitter;
  readonly #shrink: Blitter;

  constructor(gpu: Gpu) {
    this.#device = gpu.device;
    this.#premultiply = new Blitter(gpu, FORMAT, 'premultiply');
    this.#shrink = new Blitter(gpu, FORMAT, 'copy');
  }

  /** Logs an error and returns undefined if the image is too large for the GPU. */
  make(image: ImageAsset, label: string): GPUTexture | undefined {
    const device = this.#device;
    const size = [image.width, image.height];
    const limit = device.limits.maxTextureDimension2D;
    if (Math.max(...size) > limit) {
      console.error(
        `${label} is ${size.join('×')}, but a side can be ${limit} at most. Shrink it.`,
      );
      return undefined;
    }
    const { TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_DST } = GPUTextureUsage;
    const usage = TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_DST;
    const straight = device.createTexture({ size, format: FORMAT, usage });
    if ('data' in image) {
      const data = image.data as Uint8Array<ArrayBuffer>;
      device.queue.writeTexture(
        { texture: straight },
        data,
        { bytesPerRow: image.width * 4 },
        size,
      );
    } else {
      device.queue.copyExternalImageToTexture({ source: image }, { texture: straight }, size);
    }

    const mipLevelCount = 32 - Math.clz32(Math.max(...size));
    const texture = device.createTexture({ label, size, format: FORMAT, usage, mipLevelCount });
    const encoder = device.createCommandEncoder();
    let source = straight.createView();
    for (let level = 0; level < mipLevelCount; level++) {
      const target = texture.createView({ baseMipLevel: level, mipLevelCount: 1 });
      (level === 0 ? this.#premultiply : this.#shrink).draw(encoder, source, target);
      source = target;
    }
    device.queue.submit([encoder.finish()]);
    straight.destroy();
    return texture;
  }
}
