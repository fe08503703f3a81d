import { expect, test } from 'vitest';
import { checkErrors } from './errors.ts';

const error = (text) => ({ level: 'error', text, location: { file: 'main.ts', line: 3 } });
const GONE = "Could not load 'assets/gone.png'.";

test('with no list, every error and missing file is a problem', () => {
  expect(checkErrors([error('a'), { level: 'warn', text: 'b' }], ['assets/gone.png'])).toEqual([
    'There is no file public/assets/gone.png.',
    'main.ts:3 a',
  ]);
});

test('listed errors pass in any order, with the file that one names', () => {
  expect(checkErrors([error('a'), error(GONE)], ['assets/gone.png'], [GONE, 'a'])).toEqual([]);
});

test('a repeat, a longer text and another missing file still fail', () => {
  expect(checkErrors([GONE, GONE, `${GONE}!`].map(error), ['gone.png'], [GONE])).toEqual([
    'There is no file public/gone.png.',
    `main.ts:3 ${GONE}`,
    `main.ts:3 ${GONE}!`,
  ]);
});

test('a listed error must be logged as an error, as often as it is listed', () => {
  expect(checkErrors([error('a'), { level: 'log', text: 'a' }], [], ['a', 'a'])).toEqual([
    expect.stringContaining('It did not log "a"'),
  ]);
});
