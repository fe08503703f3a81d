import { decompress } from 'fzstd';
import {
  KHR_SUPERCOMPRESSION_NONE,
  KHR_SUPERCOMPRESSION_ZLIB,
  KHR_SUPERCOMPRESSION_ZSTD,
} from 'ktx-parse';

type Bytes = Uint8Array<ArrayBuffer>;

/** Undoes a level's supercompression. It never makes more than `length` bytes. */
type Inflate = (level: Bytes, length: number) => Uint8Array | Promise<Uint8Array>;

async function inflateZlib(level: Bytes, length: number): Promise<Uint8Array> {
  const reader = new Blob([level])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const whole = new Uint8Array(length);
  let filled = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    whole.set(part.value, filled);
    filled += part.value.length;
  }
  return whole.subarray(0, filled);
}

export function inflaterOf(scheme: number): Inflate | undefined {
  if (scheme === KHR_SUPERCOMPRESSION_NONE) return (level) => level;
  if (scheme === KHR_SUPERCOMPRESSION_ZLIB) return inflateZlib;
  if (scheme !== KHR_SUPERCOMPRESSION_ZSTD) return undefined;
  return (level, length) => decompress(level, new Uint8Array(length));
}
