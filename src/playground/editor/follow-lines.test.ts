import { expect, test } from 'vitest';
import { followLines } from './follow-lines.ts';

const original = [
  'first(() => {',
  '  a();',
  '});',
  '',
  'second(() => {',
  '  b();',
  '  c();',
  '});',
];
const follow = (lines: string[]) =>
  followLines(original.join('\n'), lines.join('\n'), { from: 5, to: 8 });

test('a span moves with lines added or removed above it', () => {
  expect(follow(['// new', '', ...original])).toEqual({ from: 7, to: 10 });
  expect(follow(original.slice(4))).toEqual({ from: 1, to: 4 });
});

test('a span takes in lines edited or added inside it', () => {
  expect(follow(original.with(5, '  changed();'))).toEqual({ from: 5, to: 8 });
  expect(follow(original.toSpliced(6, 0, '  added();'))).toEqual({ from: 5, to: 9 });
  expect(follow(original.toSpliced(7, 0, '  added();'))).toEqual({ from: 5, to: 7 });
});

test('indenting does not lose it', () => {
  expect(follow(['{', ...original.map((line) => `  ${line}`), '}'])).toEqual({ from: 6, to: 9 });
});

test('it is dropped when its code is gone, or could be either of two copies', () => {
  expect(follow(original.slice(0, 4))).toBeUndefined();
  expect(follow([...original.slice(0, 4), 'third(() => {', '  d();', '});'])).toBeUndefined();
  expect(follow([...original, ...original.slice(4)])).toBeUndefined();
});
