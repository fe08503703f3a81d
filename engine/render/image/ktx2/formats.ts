import type { CompressionFamily } from '../../gpu/gpu.ts';
import type { TexelFormat } from '../packed-pixels.ts';

export interface FileFormat extends Omit<TexelFormat, 'name'> {
  /** Undefined where WebGPU has no such format, so that the texels must be widened to RGBA. */
  readonly name: GPUTextureFormat | undefined;
  /** Whether a texel can be partly transparent. A cut-out texel of BC1 or ETC2 is black already. */
  readonly isTranslucent: boolean;
  /** Set for the formats with one byte for each channel. */
  readonly bytes?: { readonly isSrgb: boolean };
}

const TEXEL = [1, 1] as const;
const ASTC_BLOCKS = '4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12';

const bytes = (channels: number, isSrgb: boolean, name?: GPUTextureFormat): FileFormat => ({
  name,
  block: TEXEL,
  blockBytes: channels,
  isTranslucent: channels === 4,
  bytes: { isSrgb },
});

const floats = (name: GPUTextureFormat, blockBytes: number): FileFormat => ({
  name,
  block: TEXEL,
  blockBytes,
  isTranslucent: name.startsWith('rgba'),
});

/** Vulkan numbers the block formats in pairs, such as linear then sRGB, from BC1 to ASTC. */
function blockFormats(): FileFormat[] {
  const pair = (
    family: CompressionFamily,
    stem: string,
    blockBytes: number,
    { ends = ['unorm', 'unorm-srgb'], isTranslucent = false, block = [4, 4] } = {},
  ): FileFormat[] =>
    ends.map((end) => ({
      name: (stem + end) as GPUTextureFormat,
      block: [block[0], block[1]],
      blockBytes,
      family,
      isTranslucent,
    }));
  const signed = { ends: ['unorm', 'snorm'] };
  const translucent = { isTranslucent: true };
  return [
    pair('bc', 'bc1-rgba-', 8),
    pair('bc', 'bc1-rgba-', 8),
    pair('bc', 'bc2-rgba-', 16, translucent),
    pair('bc', 'bc3-rgba-', 16, translucent),
    pair('bc', 'bc4-r-', 8, signed),
    pair('bc', 'bc5-rg-', 16, signed),
    pair('bc', 'bc6h-rgb-', 16, { ends: ['ufloat', 'float'] }),
    pair('bc', 'bc7-rgba-', 16, translucent),
    pair('etc2', 'etc2-rgb8', 8),
    pair('etc2', 'etc2-rgb8a1', 8),
    pair('etc2', 'etc2-rgba8', 16, translucent),
    pair('etc2', 'eac-r11', 8, signed),
    pair('etc2', 'eac-rg11', 16, signed),
    ...ASTC_BLOCKS.split(' ').map((size) =>
      pair('astc', `astc-${size}-`, 16, { ...translucent, block: size.split('x').map(Number) }),
    ),
  ].flat();
}

const FIRST_BLOCK_FORMAT = 131;

/** Whether it is BC1 without alpha, which WebGPU can read only as BC1 with alpha. */
export const isOpaqueBc1 = (vkFormat: number): boolean => vkFormat === 131 || vkFormat === 132;

/** The format with this `VkFormat` number, if the engine reads it. */
export function fileFormat(vkFormat: number): FileFormat | undefined {
  const plain: Record<number, FileFormat> = {
    9: bytes(1, false, 'r8unorm'),
    15: bytes(1, true),
    16: bytes(2, false, 'rg8unorm'),
    22: bytes(2, true),
    23: bytes(3, false),
    29: bytes(3, true),
    37: bytes(4, false, 'rgba8unorm'),
    43: bytes(4, true, 'rgba8unorm-srgb'),
    76: floats('r16float', 2),
    83: floats('rg16float', 4),
    97: floats('rgba16float', 8),
    109: floats('rgba32float', 16),
    122: floats('rg11b10ufloat', 4),
    123: floats('rgb9e5ufloat', 4),
  };
  return plain[vkFormat] ?? blockFormats()[vkFormat - FIRST_BLOCK_FORMAT];
}
