import { blocksOf, type Texels } from './packed-pixels.ts';

const LARGEST_WRITE = 32 << 20;

/** Fills every level and layer of `texture`. */
export function writeTexels(
  queue: GPUQueue,
  texture: GPUTexture,
  { format, levels }: Texels,
): void {
  const [blockWidth, blockHeight] = format.block;
  for (let mipLevel = 0; mipLevel < texture.mipLevelCount; mipLevel++) {
    const [columns, rows] = blocksOf(format, texture.width, texture.height, mipLevel);
    const bytesPerRow = columns * format.blockBytes;
    // One huge write can be more than the browser will stage.
    const band = Math.floor(LARGEST_WRITE / bytesPerRow);
    for (let layer = 0; layer < texture.depthOrArrayLayers; layer++) {
      for (let row = 0; row < rows; row += band) {
        queue.writeTexture(
          { texture, mipLevel, origin: [0, row * blockHeight, layer] },
          levels[mipLevel] as ArrayBufferView<ArrayBuffer>,
          { bytesPerRow, offset: (layer * rows + row) * bytesPerRow },
          [columns * blockWidth, Math.min(band, rows - row) * blockHeight],
        );
      }
    }
  }
}
