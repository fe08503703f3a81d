import { constants, zstdCompressSync } from 'node:zlib';
import { createDefaultContainer, KHR_SUPERCOMPRESSION_ZSTD, write } from 'ktx-parse';
import type { BlockCodec } from './encode-blocks.ts';
import { paint, type Raster } from './raster.ts';
import { saturate, scale, toSrgb, type Triple } from './shading.ts';

function texelAt({ width, height, data }: Raster, x: number, y: number): Triple {
  const at = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 3;
  return [saturate(data[at]), saturate(data[at + 1]), saturate(data[at + 2])];
}

function halve(raster: Raster): Raster {
  const { width, height } = raster;
  return paint(width / 2, height / 2, 2, (u, v) =>
    texelAt(raster, Math.floor(u * width), Math.floor(v * height)),
  );
}

function toBlocks(raster: Raster, codec: BlockCodec): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  for (let y = 0; y < raster.height; y += 4) {
    for (let x = 0; x < raster.width; x += 4) {
      const texels = Array.from({ length: 16 }, (_, at) =>
        texelAt(raster, x + (at & 3), y + (at >> 2)),
      );
      blocks.push(codec.encode(texels.map((texel) => scale(toSrgb(texel), 255))));
    }
  }
  return blocks;
}

/** An sRGB array texture with every mip level. `layers` are in linear light, and a power of two square. */
export function encodeKtx2(layers: readonly Raster[], codec: BlockCodec): Uint8Array {
  const file = createDefaultContainer();
  for (let level = layers; ; level = level.map(halve)) {
    const blocks = Buffer.concat(level.flatMap((layer) => toBlocks(layer, codec)));
    file.levels.push({
      levelData: zstdCompressSync(blocks, { params: { [constants.ZSTD_c_compressionLevel]: 19 } }),
      uncompressedByteLength: blocks.length,
    });
    if (level[0].width === 1) break;
  }
  return write({
    ...file,
    vkFormat: codec.vkFormat,
    pixelWidth: layers[0].width,
    pixelHeight: layers[0].height,
    layerCount: layers.length,
    levelCount: file.levels.length,
    supercompressionScheme: KHR_SUPERCOMPRESSION_ZSTD,
    dataFormatDescriptor: [
      {
        ...file.dataFormatDescriptor[0],
        colorModel: codec.colorModel,
        texelBlockDimension: [3, 3, 0, 0],
        bytesPlane: [8, 0, 0, 0, 0, 0, 0, 0],
        samples: [
          {
            bitOffset: 0,
            bitLength: 63,
            channelType: codec.channel,
            samplePosition: [0, 0, 0, 0],
            sampleLower: 0,
            sampleUpper: 0xffffffff,
          },
        ],
      },
    ],
  });
}
