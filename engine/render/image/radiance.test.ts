import { expect, it } from 'vitest';
import { decodeRadiance, isRadiance } from './radiance.ts';

const HEADER = '#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n';
const file = (text, ...body) =>
  Uint8Array.from([...new TextEncoder().encode(text), ...body.flat()]);
const sized = (size, ...body) => file(`${HEADER}${size}\n`, ...body);
const reds = (bytes) => [...decodeRadiance(bytes).data.filter((_, index) => index % 4 === 0)];
/** A pixel whose red is `value`. */
const red = (value) => [value, 0, 0, 136];
const RUNS = [2, 2, 0, 8, 3, 1, 2, 3, 133, 9, 136, 4, 136, 0, 136, 136];

it('knows both signatures, and nothing else', () => {
  const starts = ['#?RADIANCE\n', '#?RGBE\n', '#?RAD', 'PNG', ''];
  expect(starts.map((text) => isRadiance(file(text)))).toEqual([true, true, false, false, false]);
});

it('decodes flat pixels, with a zero exponent as black', () => {
  expect(decodeRadiance(sized('-Y 1 +X 2', [128, 64, 32, 130], [9, 9, 9, 0]))).toEqual({
    width: 2,
    height: 1,
    data: Float32Array.of(2, 1, 0.5, 1, 0, 0, 0, 1),
  });
});

it('decodes run-length rows among flat ones', () => {
  const bytes = sized('-Y 2 +X 8', RUNS, [2, 2, 200, 136], ...Array(7).fill(red(7)));
  expect(reds(bytes)).toEqual([1, 2, 3, 9, 9, 9, 9, 9, 2, 7, 7, 7, 7, 7, 7, 7]);
  expect([...decodeRadiance(bytes).data.subarray(0, 4)]).toEqual([1, 4, 0, 1]);
});

it('reads a count of 128 as literal bytes', () => {
  const ramp = Array.from({ length: 128 }, (_, x) => x);
  const rest = [0, 0, 136].flatMap((value) => [255, value, 1, value]);
  expect(reds(sized('-Y 1 +X 128', [2, 2, 0, 128], 128, ramp, rest))).toEqual(ramp);
});

it('decodes the older runs of whole pixels', () => {
  const bytes = sized('-Y 1 +X 260', red(5), [1, 1, 1, 2], [1, 1, 1, 1], red(6));
  expect(reds(bytes)).toEqual([...Array(259).fill(5), 6]);
});

it('puts the top row first in either orientation', () => {
  expect(reds(sized('-Y 2 +X 1', red(3), red(4)))).toEqual([3, 4]);
  expect(reds(sized('+Y 2 +X 1', red(3), red(4)))).toEqual([4, 3]);
});

it('reads CRLF lines, and divides by every exposure', () => {
  const text = '#?RGBE\r\n# EXPOSURE=9\r\nEXPOSURE=2\r\nEXPOSURE= 2.5e0\r\n\r\n-Y 1 +X 1\r\n';
  expect(reds(file(text, red(10)))).toEqual([2]);
});

it('says that a file is truncated, wherever it is cut', () => {
  const bytes = sized('-Y 3 +X 8', RUNS, ...Array(8).fill(red(7)), RUNS);
  for (let length = 10; length < bytes.length; length++) {
    expect(() => decodeRadiance(bytes.subarray(0, length))).toThrow('truncated');
  }
  expect(() => decodeRadiance(sized('-Y 16384 +X 16384'))).toThrow('truncated');
});

it.each([
  ['not a Radiance', file('GIF89a')],
  ['format "32-bit_rle_xyze"', file('#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n')],
  ['positive number, but is "0"', file('#?RADIANCE\nEXPOSURE=0\n\n')],
  ['positive number, but is "high"', file('#?RADIANCE\nEXPOSURE=high\n\n')],
  ['"big" is not a size', sized('big')],
  ['orientation "-Y 1 -X 1"', sized('-Y 1 -X 1')],
  ['orientation "+X 1 -Y 1"', sized('+X 1 -Y 1')],
  ['16385×1. Resize', sized('-Y 1 +X 16385')],
  ['1×16385. Resize', sized('-Y 16385 +X 1')],
  ['0×1. Resize', sized('-Y 1 +X 0')],
  ['8 pixels instead of 9', sized('-Y 1 +X 9', RUNS)],
  ['is empty or overflows', sized('-Y 1 +X 8', [2, 2, 0, 8, 0])],
  ['is empty or overflows', sized('-Y 1 +X 8', [2, 2, 0, 8, 137, 1])],
  ['starts or overflows', sized('-Y 1 +X 2', [1, 1, 1, 1])],
  ['starts or overflows', sized('-Y 1 +X 2', red(5), [1, 1, 1, 2])],
])('refuses a bad file: %s', (message, bytes) => {
  expect(() => decodeRadiance(bytes)).toThrow(message);
});
