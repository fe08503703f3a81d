import { Handle } from '../asset/index.ts';
import { mut, type Resource, resource, type World } from '../ecs/index.ts';
import { type Gpu, type ImageAsset, Images, RenderDevice } from '../render/index.ts';
import { Atlas, type Glyph } from './atlas.ts';

/** What a program can read of the glyph atlas. */
export interface GlyphAtlasReport {
  /**
   * A picture of the atlas, for a sprite to show. Once this has been read, the whole picture is copied
   * in each frame that adds a glyph, so keep it for debugging.
   */
  readonly image: Handle<ImageAsset>;
  /** How many glyphs it holds, among them any that are no longer shown. */
  readonly count: number;
  /** Its width and height in pixels: 512 at first, and 4,096 at most. */
  readonly size: number;
}

function premultiplied(texels: Uint8ClampedArray): Uint8ClampedArray<ArrayBuffer> {
  return texels.map((value, at) => (at % 4 === 3 ? value : (value * texels[at | 3]) / 255));
}

/** Keeps the GPU's copy of an atlas, to which only new glyphs are sent. */
export class AtlasTexture implements GlyphAtlasReport {
  readonly atlas = new Atlas();
  view: GPUTextureView | undefined;
  readonly #world: World;
  #texture: GPUTexture | undefined;
  #image: Handle<ImageAsset> | undefined;
  #isImageStale = true;

  constructor(world: World) {
    this.#world = world;
  }

  get image(): Handle<ImageAsset> {
    return (this.#image ??= new Handle(Images));
  }

  get count(): number {
    return this.atlas.glyphs.size;
  }

  get size(): number {
    return this.atlas.side;
  }

  upload(): void {
    const { atlas, size } = this;
    const gpu = this.#world.resource(mut(RenderDevice));
    const fresh = atlas.fresh.splice(0);
    const hasGrown = this.#texture?.width !== size;
    if (hasGrown) {
      this.#texture?.destroy();
      this.#texture = gpu.device.createTexture({
        label: 'glyph atlas',
        size: [size, size],
        format: 'rgba8unorm',
        usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
      });
      this.view = this.#texture.createView();
    }
    for (const glyph of hasGrown ? atlas.glyphs.values() : fresh) this.#write(gpu, glyph);

    this.#isImageStale ||= fresh.length > 0;
    if (!this.#image || !this.#isImageStale) return;
    this.#isImageStale = false;
    const picture = { width: size, height: size, data: atlas.picture() };
    this.#world.resource(mut(Images)).set(this.#image, picture);
  }

  #write(gpu: Gpu, { x, y, width, height, texels, isColored }: Glyph): void {
    gpu.device.queue.writeTexture(
      { texture: this.#texture as GPUTexture, origin: [x, y] },
      // Only the alpha of a plain glyph is read.
      isColored ? premultiplied(texels) : (texels as Uint8ClampedArray<ArrayBuffer>),
      { bytesPerRow: width * 4 },
      [width, height],
    );
    gpu.counts.uploadedBytes += texels.length;
  }
}

export const Glyphs = resource('GlyphAtlas', (world) => new AtlasTexture(world));

/**
 * The picture in which every {@link Text2d} keeps its glyphs, as of the last frame that was drawn.
 *
 * @example
 * const show = system('show', { commands: Commands, atlas: GlyphAtlas }, ({ commands, atlas }) => {
 *   commands.spawn(Sprite({ image: atlas.image }));
 * });
 */
export const GlyphAtlas: Resource<GlyphAtlasReport, GlyphAtlasReport> = Glyphs;
