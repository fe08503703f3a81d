import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** The perceptual distance, from 0 to 1, at which two colours count as different. */
const COLOUR_TOLERANCE = 0.02;
/** Fewer pixels than a 5 × 5 object covers. */
const STRAY_PIXELS = 20;
const BLANK_SHARE = 0.999;

/** True if nearly every pixel is close to one colour. */
export function isBlank(png: Buffer): boolean {
  const { data, width, height } = PNG.sync.read(png);
  const counts = new Uint32Array(1 << 15);
  for (let i = 0; i < data.length; i += 4) {
    counts[((data[i] >> 3) << 10) | ((data[i + 1] >> 3) << 5) | (data[i + 2] >> 3)]++;
  }
  return counts.some((count) => count >= width * height * BLANK_SHARE);
}

/** Says how two pictures differ, or gives nothing if they match. */
export function comparePictures(
  actualPng: Buffer,
  expectedPng: Buffer,
): { summary: string; diff?: Buffer } | undefined {
  const actual = PNG.sync.read(actualPng);
  const { data, width, height } = PNG.sync.read(expectedPng);
  if (actual.width !== width || actual.height !== height) {
    return { summary: `it is ${actual.width}×${actual.height}, not ${width}×${height}` };
  }
  const diff = new PNG({ width, height });
  // Edges count: a particle or a thin line is all edge.
  const options = { threshold: COLOUR_TOLERANCE, includeAA: true };
  const count = pixelmatch(actual.data, data, diff.data, width, height, options);
  if (count <= STRAY_PIXELS) return undefined;
  return { summary: `${count} pixels differ`, diff: PNG.sync.write(diff) };
}
