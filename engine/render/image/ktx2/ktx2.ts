import {
  KHR_DF_FLAG_ALPHA_PREMULTIPLIED,
  KHR_DF_MODEL_ETC1S,
  KHR_DF_MODEL_UASTC,
  KHR_SUPERCOMPRESSION_BASISLZ,
  type KTX2Container,
  read,
} from 'ktx-parse';
import { type Alpha, blocksOf, fullLevelCount, PackedPixels } from '../packed-pixels.ts';
import { type FileFormat, fileFormat, isOpaqueBc1 } from './formats.ts';
import { inflaterOf } from './inflate.ts';

// The first two are WebGPU's default limits. All are checked before anything is inflated.
const LONGEST_SIDE = 8192;
const MOST_LAYERS = 256;
const MOST_BYTES = 2 ** 30;

const OTHER_FORMATS = 'Encode it as BC, ETC2, ASTC, RGBA8 or RGBA16F.';

const damaged = (how: string): Error =>
  new Error(`this KTX2 file is damaged: ${how}. Export or copy it again.`);

export interface Ktx2Image {
  width: number;
  height: number;
  layers: number;
  data: PackedPixels;
  /** Whether the file has smaller levels, or asks for them to be made. */
  mipmaps: boolean;
}

/** A cubemap's faces become six layers. */
export async function readKtx2(
  bytes: Uint8Array,
  warn: (message: string) => void,
): Promise<Ktx2Image> {
  const file = parse(bytes);
  const format = formatOf(file);
  const size = sizeOf(file, format);
  const [width, height, layers] = size;
  let levels = await levelsOf(file, format, size);

  const { KTXswizzle, KTXorientation } = file.keyValue;
  const swizzle = /^[rgba01]{4}$/.exec(String(KTXswizzle))?.[0] ?? 'rgba';
  let { name, blockBytes, isTranslucent } = format;
  if (format.bytes && (!name || swizzle !== 'rgba')) {
    levels = levels.map((level) => toRgba(level, format.blockBytes, swizzle));
    name = format.bytes.isSrgb ? 'rgba8unorm-srgb' : 'rgba8unorm';
    blockBytes = 4;
    isTranslucent ||= !'a1'.includes(swizzle[3]);
  } else if (swizzle !== 'rgba' && (swizzle !== 'rgb1' || isTranslucent)) {
    warn(`its swizzle '${swizzle}' is ignored. Encode it with each channel in its own place.`);
  }
  if (/^l|^.u/.test(String(KTXorientation ?? ''))) {
    warn(
      `it is stored flipped ('${String(KTXorientation)}'), and shows so. Encode it from the top left.`,
    );
  }

  const isPremultiplied = file.dataFormatDescriptor[0].flags & KHR_DF_FLAG_ALPHA_PREMULTIPLIED;
  let alpha: Alpha = isTranslucent && !isPremultiplied ? 'straight' : 'premultiplied';
  if (isOpaqueBc1(file.vkFormat) && levels.some(hasCutOuts)) alpha = 'unused';
  const { block, family } = format;
  const data = new PackedPixels(size, {
    format: { name: name as GPUTextureFormat, block, blockBytes, family },
    alpha,
    levels,
  });
  const mipmaps = levels.length > 1 || (file.levelCount === 0 && !family);
  return { width, height, layers, data, mipmaps };
}

function parse(bytes: Uint8Array): KTX2Container {
  try {
    // The parser checks offsets against the whole buffer, which may hold more than this file.
    return read(bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes));
  } catch {
    throw damaged(`it ends after ${bytes.length} bytes, before all that its header lists`);
  }
}

function formatOf({
  vkFormat,
  supercompressionScheme,
  dataFormatDescriptor,
}: KTX2Container): FileFormat {
  const [{ colorModel }] = dataFormatDescriptor;
  const isEtc1s =
    colorModel === KHR_DF_MODEL_ETC1S || supercompressionScheme === KHR_SUPERCOMPRESSION_BASISLZ;
  if (isEtc1s || colorModel === KHR_DF_MODEL_UASTC) {
    throw new Error(
      `it is Basis Universal (${isEtc1s ? 'ETC1S' : 'UASTC'}), which the engine does not transcode. ` +
        'Convert it to BC, ETC2 or ASTC, as "ktx transcode" does, or use a PNG or WebP.',
    );
  }
  const format = fileFormat(vkFormat);
  if (!format) throw new Error(`the engine does not read VkFormat ${vkFormat}. ${OTHER_FORMATS}`);
  return format;
}

function sizeOf(file: KTX2Container, { name, block }: FileFormat): PackedPixels['size'] {
  const { pixelWidth: width, pixelDepth, faceCount, levelCount } = file;
  // A file gives 0 for a dimension that it does not have.
  const height = file.pixelHeight || 1;
  const layers = (file.layerCount || 1) * faceCount;
  if (pixelDepth > 0) {
    throw new Error('it is a 3D texture, and images are flat. Export its slices as layers.');
  }
  if (width === 0) throw damaged('its width is 0');
  if (faceCount !== 1 && (faceCount !== 6 || width !== height)) {
    throw damaged(
      `it has ${faceCount} faces of ${width}×${height}, and a cube has six square ones`,
    );
  }
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw new Error(
      `it is ${width}×${height}, but a side can be ${LONGEST_SIDE} at most. Shrink it.`,
    );
  }
  if (layers > MOST_LAYERS) {
    throw new Error(
      `it has ${layers} layers, but an image can have ${MOST_LAYERS} at most. Split it.`,
    );
  }
  if (levelCount > fullLevelCount(width, height)) {
    throw damaged(`it lists ${levelCount} mip levels, which is too many for ${width}×${height}`);
  }
  if (width % block[0] !== 0 || height % block[1] !== 0) {
    const fitting = [width, height].map((side, at) => Math.ceil(side / block[at]) * block[at]);
    throw new Error(
      `it is ${width}×${height}, but WebGPU takes ${name} only in whole blocks of ${block.join('×')}. Resize it to ${fitting.join('×')}.`,
    );
  }
  return [width, height, layers];
}

async function levelsOf(
  { levels, supercompressionScheme: scheme }: KTX2Container,
  format: FileFormat,
  [width, height, layers]: PackedPixels['size'],
): Promise<Uint8Array[]> {
  const inflate = inflaterOf(scheme);
  if (!inflate) {
    throw new Error(
      `the engine does not read supercompression scheme ${scheme}. Use Zstandard, zlib or none.`,
    );
  }
  const lengths = levels.map((_, level) => {
    const [columns, rows] = blocksOf(format, width, height, level);
    return columns * rows * layers * format.blockBytes;
  });
  const total = lengths.reduce((sum, length) => sum + length);
  if (total > MOST_BYTES) {
    const [has, most] = [total, MOST_BYTES].map((length) => Math.ceil(length / 2 ** 20));
    throw new Error(
      `its pixels take ${has} MiB, but can take ${most} MiB at most. Shrink or split it.`,
    );
  }
  const inflated: Uint8Array[] = [];
  for (const [at, { levelData, uncompressedByteLength }] of levels.entries()) {
    const check = (length: number): void => {
      if (length === lengths[at]) return;
      throw damaged(`mip level ${at} has ${length} bytes, and needs ${lengths[at]}`);
    };
    check(uncompressedByteLength);
    try {
      inflated.push(await inflate(levelData, lengths[at]));
    } catch {
      throw damaged(`mip level ${at} cannot be decompressed`);
    }
    check(inflated[at].length);
  }
  return inflated;
}

/** As on the GPU, a missing colour is 0 and a missing alpha is 1. */
function toRgba(level: Uint8Array, channels: number, swizzle: string): Uint8Array {
  const count = level.length / channels;
  const rgba = new Uint8Array(count * 4);
  [...swizzle].forEach((letter, to) => {
    const from = 'rgba'.slice(0, channels).indexOf(letter);
    const absent = 'a1'.includes(letter) ? 255 : 0;
    for (let texel = 0; texel < count; texel++) {
      rgba[texel * 4 + to] = from < 0 ? absent : level[texel * channels + from];
    }
  });
  return rgba;
}

/** Whether any BC1 block has its colours in rising order and uses index 3, which reads as transparent. */
function hasCutOuts({ buffer, byteOffset, length }: Uint8Array): boolean {
  const blocks = new DataView(buffer, byteOffset, length);
  for (let at = 0; at < length; at += 8) {
    const indices = blocks.getUint32(at + 4, true);
    const isRising = blocks.getUint16(at, true) <= blocks.getUint16(at + 2, true);
    if (isRising && indices & (indices >>> 1) & 0x55555555) return true;
  }
  return false;
}
