import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutText } from './layout.ts';
import { clustersOf, isSpace } from './line-breaks.ts';

const ruler = {
  ascent: 0.75,
  descent: 0.25,
  advance: () => 1,
  kerning: (left, right) => (left + right === 'AV' ? -0.25 : 0),
};
const lay = (text, options = {}) =>
  layOutText(text, { size: 10, align: 'left', maxWidth: 0, lineHeight: 1, ...options }, ruler);

/** The text as it would look in a terminal. */
function lines(text, columns = 0, align = 'left') {
  const { clusters, height } = lay(text, { maxWidth: columns * 10, align });
  const rows = Array.from({ length: height / 10 }, () => []);
  for (const { cluster, x, y } of clusters) rows[Math.floor(y / 10)][x / 10] = cluster;
  return rows.map((row) => Array.from(row, (cluster) => cluster ?? ' ').join(''));
}

test('kerns pairs, and centres the font in each line', () => {
  expect(lay('AVA\nV', { lineHeight: 2 })).toEqual({
    width: 27.5,
    height: 40,
    clusters: [
      { cluster: 'A', x: 0, y: 12.5 },
      { cluster: 'V', x: 7.5, y: 12.5 },
      { cluster: 'A', x: 17.5, y: 12.5 },
      { cluster: 'V', x: 0, y: 32.5 },
    ],
  });
  expect(lay('AV', { maxWidth: 10 }).clusters[1].x).toBe(0);
  expect(lay('')).toEqual({ width: 0, height: 0, clusters: [] });
});

test.each([
  ['one two three', 7, ['one two', 'three']],
  ['one   two', 4, ['one', 'two']],
  ['a\r\n\n  b\n', 0, ['a', '', '  b', '']],
  ['a\tb', 0, ['a    b']],
  ['a tremendous b', 4, ['a', 'trem', 'endo', 'us b']],
  ['ab', 0.5, ['a', 'b']],
  ['a 10\u00a0kg', 5, ['a', '10\u00a0kg']],
  ['a well-kept', 8, ['a well-', 'kept']],
  ['at -15', 5, ['at', '-15']],
  ['ab 春の空', 4, ['ab 春', 'の空']],
  ['春の空。鳥', 3, ['春の', '空。鳥']],
  ['春の「空」', 3, ['春の', '「空」']],
  ['e\u0301e\u0301e\u0301', 2, ['e\u0301e\u0301', 'e\u0301']],
  ['a 👩‍🚀🇯🇵👍🏽', 4, ['a 👩‍🚀🇯🇵', '👍🏽']],
])('wraps %j within %d', (text, columns, expected) => {
  expect(lines(text, columns)).toEqual(expected);
});

test('aligns within the widest line, leaving out the spaces at a wrap', () => {
  expect(lines('abcde   fgh', 6, 'center')).toEqual(['abcde', ' fgh']);
  expect(lines('abcde   fgh', 6, 'right')).toEqual(['abcde', '  fgh']);
  expect(lay('abcde   fgh', { maxWidth: 60 }).width).toBe(50);
  expect(lay('ab ').width).toBe(30);
});

test('text fits a maxWidth of its own width, though that was rounded to 32 bits', () => {
  for (let size = 10; size < 11; size += 0.01) {
    const { width, height } = lay('one two', { size });
    expect(lay('one two', { size, maxWidth: Math.fround(width) }).height).toBe(height);
  }
});

test('wrapping loses nothing and stays within the limit', async () => {
  const text = fc.string({
    unit: fc.constantFrom(...'AV -。「空\t', '👩‍🚀', 'e\u0301'),
    maxLength: 60,
  });
  await fc.assert(
    fc.property(text, fc.integer({ min: 10, max: 90 }), (text, maxWidth) => {
      const { clusters, width } = lay(text, { maxWidth });
      expect(clusters.map(({ cluster }) => cluster)).toEqual(
        clustersOf(text).filter((cluster) => !isSpace(cluster)),
      );
      expect(Math.max(width, ...clusters.map(({ x }) => x + 10))).toBeLessThan(maxWidth + 1e-3);
    }),
  );
});
