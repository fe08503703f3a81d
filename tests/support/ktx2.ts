import { deflateSync, zstdCompressSync } from 'node:zlib';

const SIGNATURE = Buffer.from('«KTX 20»\r\n\x1A\n', 'latin1');
const SQUEEZE = { 2: zstdCompressSync, 3: deflateSync };
const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

/** A KTX2 file with any header, right or wrong. Each level is a nest of arrays of bytes. */
export function ktx2({
  format = 43,
  width = 1,
  height = width,
  depth = 0,
  layers = 0,
  faces = 1,
  levels = [[0, 0, 0, 255]] as unknown[][],
  levelCount = levels.length,
  scheme = 0,
  colorModel = 1,
  premultiplied = false,
  keys = {} as Record<string, string>,
} = {}) {
  const plain = levels.map((level) => Buffer.from(level.flat(Infinity) as number[]));
  const stored = plain.map((level) => SQUEEZE[scheme]?.(level) ?? level);
  const descriptor = words(28, 0, 2 | (24 << 16), colorModel | (+premultiplied << 24), 0, 0, 0);
  const pairs = Buffer.concat(
    Object.entries(keys).flatMap(([key, value]) => {
      const pair = Buffer.from(`${key}\0${value}\0`);
      return [words(pair.length), pair, Buffer.alloc(-pair.length & 3)];
    }),
  );
  const descriptorAt = 80 + 24 * levels.length;
  const pairsAt = descriptorAt + descriptor.length;
  let end = pairsAt + pairs.length;
  return Buffer.concat([
    SIGNATURE,
    words(format, 1, width, height, depth, layers, faces, levelCount, scheme),
    words(descriptorAt, descriptor.length, pairsAt, pairs.length, 0, 0, 0, 0),
    ...stored.map(({ length }, at) =>
      words((end += length) - length, 0, length, 0, plain[at].length, 0),
    ),
    descriptor,
    pairs,
    ...stored,
  ]);
}
