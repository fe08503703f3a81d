import { expect, test } from 'vitest';
import { offersWebContainer } from './setting.ts';

test('the setting is on unless it is off, and a misspelling is an error', () => {
  expect(['', 'on', 'off'].map((value) => offersWebContainer(value))).toEqual([true, true, false]);
  expect(() => offersWebContainer('false')).toThrow('Set it to "on" or "off"');
});
