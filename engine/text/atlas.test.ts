import { expect, test, vi } from 'vitest';
import { Atlas } from './atlas.ts';
import { resolutionFor } from './resolution.ts';

const typeface = {
  id: 1,
  ink: (cluster) => ({ left: 0, right: +(cluster !== ' '), above: 1, below: 0 }),
  draw: vi.fn((cluster, pixels, { width, height }) =>
    new Uint8ClampedArray(width * height * 4).fill(cluster === '🐦' ? 128 : 255),
  ),
};
const run = (pixels, clusters) => ({
  typeface,
  pixels,
  clusters: clusters.map((cluster) => ({ cluster })),
});
const numbered = (pixels, count, first = 0) =>
  run(
    pixels,
    Array.from({ length: count }, (_, at) => `${first + at}`),
  );
const glyphsOf = (atlas, each) => each.clusters.map(({ cluster }) => atlas.find(each, cluster));

function expectSound(atlas, runs) {
  expect(runs.flatMap((each) => glyphsOf(atlas, each))).not.toContain(undefined);
  const glyphs = [...atlas.glyphs.values()];
  const area = glyphs.reduce((sum, { width, height }) => sum + width * height, 0);
  // Overlapping glyphs would cover less than their sum.
  expect(atlas.picture().filter(Boolean).length / 4).toBe(area);
  expect(glyphs.every(({ x, width }) => x + width <= atlas.side)).toBe(true);
}

test('draws each glyph once, and tells coloured ones apart', () => {
  const atlas = new Atlas(64, 256);
  const text = run(8, ['a', ' ', 'a', '🐦']);
  typeface.draw.mockClear();
  for (let times = 0; times < 2; times++) atlas.admit([text], () => [text]);
  expect(typeface.draw).toHaveBeenCalledTimes(2);
  expect(glyphsOf(atlas, text).map((glyph) => glyph?.isColored)).toEqual([
    false,
    undefined,
    false,
    true,
  ]);
});

test('grows without moving a glyph', () => {
  const atlas = new Atlas(64, 256);
  const [first, second] = [numbered(16, 4), numbered(11, 100)];
  atlas.admit([first], () => [first]);
  const before = glyphsOf(atlas, first);
  expect(atlas.admit([second], () => [first, second])).toBe(false);
  expect(atlas.side).toBe(256);
  expect(glyphsOf(atlas, first)).toEqual(before);
  expectSound(atlas, [first, second]);
});

test('text that changes for ever neither fills nor grows it', () => {
  const atlas = new Atlas(64, 256);
  const steady = numbered(8, 3);
  atlas.admit([steady], () => [steady]);
  for (let frame = 0; frame < 300; frame++) {
    const passing = numbered([8, 11, 16][frame % 3], 2, 10 + frame * 2);
    atlas.admit([passing], () => [steady, passing]);
    expectSound(atlas, [steady, passing]);
  }
  expect([atlas.side, atlas.isCrowded]).toEqual([64, false]);
});

test('when it is full, large glyphs get coarser until there is room again', () => {
  const atlas = new Atlas(64, 256);
  const [title, small, crowd] = [numbered(64, 2), numbered(8, 5), numbered(64, 60, 10)];
  atlas.admit([title, small], () => [title, small]);
  expect(atlas.admit([crowd], () => [title, small, crowd])).toBe(true);
  expectSound(atlas, [title, small, crowd]);
  expect([atlas.find(title, '0').pixels, atlas.find(small, '0').pixels]).toEqual([16, 8]);
  expect(atlas.admit([], () => [title, small, crowd])).toBe(false);

  expect(atlas.admit([], () => [title, small])).toBe(true);
  expect([atlas.find(title, '0').pixels, atlas.isCrowded]).toEqual([64, false]);
});

test('glyphs have more texels than pixels, in few sizes, and a wobble settles', () => {
  const sizes = new Set();
  for (let shown = 1; shown <= 256; shown += 0.25) {
    const pixels = resolutionFor(shown);
    sizes.add(pixels);
    expect(pixels).toBeGreaterThanOrEqual(Math.min(shown * (shown <= 32 ? 1.9 : 1.38), 256));
  }
  expect(sizes.size).toBe(11);
  expect([0, NaN, 1e9, Infinity].map((shown) => resolutionFor(shown))).toEqual([8, 8, 256, 256]);
  expect([resolutionFor(15, 45), resolutionFor(17, 32), resolutionFor(10, 45)]).toEqual([
    45, 45, 23,
  ]);
});
