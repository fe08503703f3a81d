import type { Handle, WatchedAssets } from '../../asset/index.ts';
import { mut, resource, type World } from '../../ecs/index.ts';
import { type Gpu, HDR_FORMAT, RenderDevice, SDR_FORMAT } from '../gpu/gpu.ts';
import { GpuAssets } from '../gpu/gpu-assets.ts';
import { type EffectPainter, Painter, type Target } from '../shader/fullscreen.ts';
import source from './copy.wgsl?raw';
import { type ImageAsset, Images, isBitmap } from './image.ts';

/**
 * How bytes are read: as sRGB, as sRGB multiplied by alpha so that filtering leaves no fringe around
 * transparent edges, or as they are.
 */
export type Reading = 'color' | 'premultiplied' | 'data';

export interface GpuImage {
  readonly texture: GPUTexture;
  readonly view: GPUTextureView;
  /** The largest mip level alone, for writing to. */
  readonly top: GPUTextureView;
  readonly sampler: GPUSampler;
  destroy(): void;
}

const LARGEST_WRITE = 32 << 20;

const ADDRESS_MODES = {
  clamp: 'clamp-to-edge',
  repeat: 'repeat',
  mirror: 'mirror-repeat',
} as const;

/** A texture for each way in which each image is read. */
export class GpuImageCache {
  readonly #gpu: Gpu;
  readonly #painter: EffectPainter;
  readonly #images: WatchedAssets<ImageAsset>;
  readonly #copies: Record<Reading, GpuAssets<ImageAsset, GpuImage>>;
  readonly #drawn = new Set<Handle<ImageAsset>>();
  readonly #plain = new Map<number, GpuImage>();
  readonly #derived: GpuAssets<ImageAsset, { destroy(): void }>[] = [];

  constructor(world: World) {
    this.#gpu = world.resource(mut(RenderDevice));
    this.#painter = world.resource(mut(Painter));
    this.#images = world.resource(mut(Images));
    const copies = (reading: Reading): GpuAssets<ImageAsset, GpuImage> =>
      new GpuAssets(this.#images, (image, { path }) =>
        this.#fits(image, path) ? this.#upload(image, reading) : undefined,
      );
    this.#copies = {
      color: copies('color'),
      premultiplied: copies('premultiplied'),
      data: copies('data'),
    };
  }

  /** Undefined while the image is loading, or if it is missing or too large. */
  get(handle: Handle<ImageAsset> | undefined, reading: Reading): GpuImage | undefined {
    // What is drawn on a blank image must show in every reading, so it has one texture.
    return this.#copies[this.isBlank(handle) ? 'color' : reading].get(handle);
  }

  isBlank(handle: Handle<ImageAsset> | undefined): boolean {
    const image = handle && this.#images.get(handle);
    return image !== undefined && image.data === undefined;
  }

  /** One texel of this colour, given as 0xRRGGBB, to stand in for an image. */
  plain(rgb = 0xffffff): GpuImage {
    let image = this.#plain.get(rgb);
    if (!image) {
      const data = Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 255);
      const texel = {
        width: 1,
        height: 1,
        data,
        filter: 'nearest',
        wrap: 'clamp',
        wrapV: 'clamp',
        mipmaps: false,
      } as const;
      this.#plain.set(rgb, (image = this.#upload(texel, 'data')));
    }
    return image;
  }

  /** A cache of something made from each image, which is dropped when the image changes. */
  derive<T extends { destroy(): void }>(
    make: (image: ImageAsset, handle: Handle<ImageAsset>) => T | undefined,
  ): GpuAssets<ImageAsset, T> {
    const cache = new GpuAssets(this.#images, make, this.#copies.color);
    this.#derived.push(cache);
    return cache;
  }

  dropStale(): void {
    for (const handle of this.#drawn) for (const cache of this.#derived) cache.markStale(handle);
    this.#drawn.clear();
    for (const cache of [...Object.values(this.#copies), ...this.#derived]) cache.dropStale();
  }

  /** Call after drawing on a blank image. What was made from it is made again in the next frame. */
  finishDrawing(encoder: GPUCommandEncoder, handle: Handle<ImageAsset>): void {
    const image = this.get(handle, 'color');
    if (image) this.fillMipmaps(encoder, image.texture);
    this.#drawn.add(handle);
  }

  /** Redraws the smaller mip levels of each layer from the largest. */
  fillMipmaps(encoder: GPUCommandEncoder, texture: GPUTexture): void {
    for (let layer = 0; layer < texture.depthOrArrayLayers; layer++) {
      for (let level = 1; level < texture.mipLevelCount; level++) {
        this.#painter.paint(
          encoder,
          { source, entryPoint: 'shrink' },
          [
            ['texture', sliceOf(texture, level - 1, layer).view],
            ['sampler', this.#gpu.smooth],
          ],
          sliceOf(texture, level, layer),
        );
      }
    }
  }

  /** Copies texels between textures of one size, whatever their formats. */
  convert(encoder: GPUCommandEncoder, from: GPUTextureView, to: Target, premultiply = false): void {
    const entryPoint = premultiply ? 'premultiply' : 'copy';
    this.#painter.paint(encoder, { source, entryPoint }, [['unfiltered', from]], to);
  }

  #fits({ width, height, data }: ImageAsset, path = 'An image'): boolean {
    if (isBitmap(data) && data.width === 0) {
      console.error(
        `${path} has a bitmap that was closed. Leave it open until the image is removed.`,
      );
      return false;
    }
    const limit = this.#gpu.device.limits.maxTextureDimension2D;
    if (Math.max(width, height) <= limit) return true;
    console.error(`${path} is ${width}×${height}, but a side can be ${limit} at most. Shrink it.`);
    return false;
  }

  #upload(image: ImageAsset, reading: Reading): GpuImage {
    const { width, height, data, filter, wrap, wrapV, mipmaps } = image;
    const { TEXTURE_BINDING, RENDER_ATTACHMENT, STORAGE_BINDING, COPY_SRC, COPY_DST } =
      GPUTextureUsage;
    const byteFormat = reading === 'data' ? 'rgba8unorm' : SDR_FORMAT;
    const texture = this.#gpu.device.createTexture({
      label: 'image',
      size: [width, height],
      format: !data || data instanceof Float32Array ? HDR_FORMAT : byteFormat,
      usage:
        TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_SRC | COPY_DST | (data ? 0 : STORAGE_BINDING),
      mipLevelCount: mipmaps ? 32 - Math.clz32(Math.max(width, height)) : 1,
    });
    if (data) this.#fill(texture, data, reading === 'premultiplied');
    const sampler = this.#gpu.sampler({
      addressModeU: ADDRESS_MODES[wrap],
      addressModeV: ADDRESS_MODES[wrapV],
      magFilter: filter,
      minFilter: filter,
      mipmapFilter: 'linear',
      maxAnisotropy: filter === 'linear' && mipmaps ? 4 : 1,
    });
    const top = sliceOf(texture, 0).view;
    return { texture, view: texture.createView(), top, sampler, destroy: () => texture.destroy() };
  }

  #fill(texture: GPUTexture, data: NonNullable<ImageAsset['data']>, premultiply: boolean): void {
    const { device } = this.#gpu;
    const size = [texture.width, texture.height];
    const format = data instanceof Float32Array ? 'rgba32float' : texture.format;
    const staging = device.createTexture({ size, format, usage: texture.usage });
    if (isBitmap(data)) {
      device.queue.copyExternalImageToTexture({ source: data }, { texture: staging }, size);
    } else {
      const bytesPerRow = data.byteLength / texture.height;
      // One huge write can be more than the browser will stage.
      const band = Math.floor(LARGEST_WRITE / bytesPerRow);
      for (let y = 0; y < texture.height; y += band) {
        device.queue.writeTexture(
          { texture: staging, origin: [0, y] },
          data as Uint8Array<ArrayBuffer>,
          { bytesPerRow, offset: y * bytesPerRow },
          [texture.width, Math.min(band, texture.height - y)],
        );
      }
    }
    this.#gpu.submit((encoder) => {
      this.convert(encoder, staging.createView(), sliceOf(texture, 0), premultiply);
      this.fillMipmaps(encoder, texture);
    });
    staging.destroy();
  }
}

/** One mip level of one layer. */
export function sliceOf(texture: GPUTexture, level: number, layer = 0): Target {
  const view = texture.createView({
    dimension: '2d',
    baseMipLevel: level,
    mipLevelCount: 1,
    baseArrayLayer: layer,
  });
  return { view, format: texture.format };
}

export const GpuImages = resource('GpuImages', (world) => new GpuImageCache(world));
