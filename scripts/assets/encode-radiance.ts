import type { Raster } from './raster.ts';

const MAX_RUN = 127;

/** A run-length Radiance `.hdr` file. The width must be from 8 to 32,767. */
export function encodeRadiance({ width, height, data }: Raster): Uint8Array {
  const bytes = [
    ...Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`),
  ];
  for (let y = 0; y < height; y++) {
    const pixels = Array.from({ length: width }, (_, x) => {
      const at = (y * width + x) * 3;
      return toRgbe([...data.subarray(at, at + 3)]);
    });
    bytes.push(2, 2, width >> 8, width & 255);
    for (let channel = 0; channel < 4; channel++) {
      bytes.push(...toRuns(pixels.map((pixel) => pixel[channel])));
    }
  }
  return Uint8Array.from(bytes);
}

function toRgbe(color: number[]): number[] {
  const peak = Math.max(...color);
  if (peak < 1e-30) return [0, 0, 0, 0];
  const exponent = Math.ceil(Math.log2(peak / 255));
  return [...color.map((value) => Math.round(value / 2 ** exponent)), exponent + 136];
}

function toRuns(values: number[]): number[] {
  const startsRun = (at: number): boolean =>
    values[at] === values[at + 1] && values[at] === values[at + 2];
  const bytes: number[] = [];
  for (let start = 0, end = 0; start < values.length; start = end) {
    const limit = Math.min(values.length, start + MAX_RUN);
    if (startsRun(start)) {
      while (end < limit && values[end] === values[start]) end++;
      bytes.push(128 + end - start, values[start]);
    } else {
      while (end < limit && !startsRun(end)) end++;
      bytes.push(end - start, ...values.slice(start, end));
    }
  }
  return bytes;
}
