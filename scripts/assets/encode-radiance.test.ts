import { expect, it } from 'vitest';
import { decodeRadiance } from '../../engine/render/image/radiance.ts';
import { encodeRadiance } from './encode-radiance.ts';
import { paint } from './raster.ts';

it('keeps long runs, ramps and black to within half a step of the brightest channel', () => {
  const raster = paint(400, 3, 1, (u, v) => (v < 0.3 ? [0, 0, 0] : [200 ** u * v, u, 0.999]));
  const { width, height, data } = decodeRadiance(encodeRadiance(raster));
  expect([width, height]).toEqual([400, 3]);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const color = [...raster.data.subarray(pixel * 3, pixel * 3 + 3)];
    const errors = color.map((value, channel) => Math.abs(value - data[pixel * 4 + channel]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(Math.max(...color) / 255);
  }
});
