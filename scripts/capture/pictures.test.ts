import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { comparePictures, isBlank } from './pictures.ts';

/** A dark picture with a square in its corner. */
function picture(side: number, colour = [124, 144, 255], width = 480) {
  const png = new PNG({ width, height: 300 });
  for (let i = 0; i < width * 300; i++) {
    const inside = i % width < side && i / width < side;
    png.data.set([...(inside ? colour : [30, 32, 40]), 255], i * 4);
  }
  return PNG.sync.write(png);
}

test('rounding differences pass', () => {
  expect(comparePictures(picture(99, [125, 143, 254]), picture(99))).toBeUndefined();
});

test('a small missing object, a slightly wrong colour and a wrong size fail', () => {
  expect(comparePictures(picture(0), picture(5))?.summary).toBe('25 pixels differ');
  expect(comparePictures(picture(9, [124, 156, 255]), picture(9))?.summary).toBe(
    '81 pixels differ',
  );
  expect(comparePictures(picture(9, undefined, 400), picture(9))?.summary).toContain('400×300');
});

test('a picture with next to nothing in it is blank', () => {
  expect([0, 5, 20].map((side) => isBlank(picture(side)))).toEqual([true, true, false]);
});
