import sharp, { type Sharp } from 'sharp';
import { type Triple, addScaled, saturate } from './shading.ts';

/** RGB values, row by row from the top. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
}

/** Averages `samples`² calls for each pixel. `u` runs from 0 to 1 rightwards, and `v` downwards. */
export function paint(
  width: number,
  height: number,
  samples: number,
  shade: (u: number, v: number) => Triple,
): Raster {
  const data = new Float32Array(width * height * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let mean: Triple = [0, 0, 0];
      for (let sample = 0; sample < samples ** 2; sample++) {
        const u = (x + ((sample % samples) + 0.5) / samples) / width;
        const v = (y + (Math.floor(sample / samples) + 0.5) / samples) / height;
        mean = addScaled(mean, shade(u, v), 1 / samples ** 2);
      }
      data.set(mean, (y * width + x) * 3);
    }
  }
  return { width, height, data };
}

/** Rounds values from 0 to 1 to bytes, with no change of colour space. */
export function toImage({ width, height, data }: Raster): Sharp {
  const bytes = Uint8Array.from(data, (value) => Math.round(saturate(value) * 255));
  return sharp(bytes, { raw: { width, height, channels: 3 } });
}
