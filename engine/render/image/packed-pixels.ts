import type { CompressionFamily } from '../gpu/gpu.ts';

/** How the texels of a texture are laid out. */
export interface TexelFormat {
  readonly name: GPUTextureFormat;
  /** The texels in a block. An uncompressed format's block is one texel. */
  readonly block: readonly [width: number, height: number];
  readonly blockBytes: number;
  readonly family?: CompressionFamily;
}

/**
 * What alpha means. Texels that are all opaque count as `'premultiplied'`. With `'unused'` they are
 * meant to be opaque, whatever the GPU reads.
 */
export type Alpha = 'straight' | 'premultiplied' | 'unused';

/** Mip levels, largest first. Each has every layer in turn, row of blocks by row of blocks. */
export interface Texels {
  readonly format: TexelFormat;
  readonly alpha: Alpha;
  readonly levels: readonly ArrayBufferView[];
}

/** The pixels of a KTX2 file, in the form in which the GPU takes them. */
export class PackedPixels {
  /** WebGPU's name for that form, such as `'bc7-rgba-unorm-srgb'`. */
  readonly format: string;
  /** How many mip levels the file has, counting the largest. */
  readonly levels: number;
  /** The size of all its levels and layers. */
  readonly byteLength: number;
  /** @internal */
  readonly size: readonly [width: number, height: number, layers: number];
  /** @internal */
  readonly texels: Texels;

  /** @internal */
  constructor(size: PackedPixels['size'], texels: Texels) {
    this.format = texels.format.name;
    this.levels = texels.levels.length;
    this.byteLength = texels.levels.reduce((sum, level) => sum + level.byteLength, 0);
    this.size = size;
    this.texels = texels;
  }
}

/** How many blocks cover a mip level, across and down. */
export function blocksOf(
  { block }: Pick<TexelFormat, 'block'>,
  width: number,
  height: number,
  level: number,
): [columns: number, rows: number] {
  const count = (side: number, at: number): number =>
    Math.ceil(Math.max(side >> level, 1) / block[at]);
  return [count(width, 0), count(height, 1)];
}

/** How many mip levels it takes to get down to one texel. */
export const fullLevelCount = (width: number, height: number): number =>
  32 - Math.clz32(Math.max(width, height));
