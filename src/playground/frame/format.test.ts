import { expect, test } from 'vitest';
import { formatTable, formatValues } from './format.ts';

class View {
  get x() {
    return 1;
  }
  get stale() {
    throw new Error('gone');
  }
}
const circular: Record<string, unknown> = {};
circular.self = circular;
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  [['a', 1, 2n, null, undefined, Symbol('s')], 'a 1 2n null undefined Symbol(s)'],
  [[{ a: ['b', { c: {} }] }], "{ a: [ 'b', { c: [Object] } ] }"],
  [[new Map([[1, new Set(['a'])]])], "Map { 1 => Set { 'a' } }"],
  [[new Float32Array([1, 0.5])], 'Float32Array [ 1, 0.5 ]'],
  [[new View()], 'View { x: 1, stale: [unreadable] }'],
  [[circular, Object.create(null), revoked.proxy], '{ self: [Circular] } {} [unreadable]'],
  [[new RangeError('far'), View], 'RangeError: far [Function View]'],
  [['%c%s has %d%%', 'color: red', 'Ada', 9.5, 'left'], 'Ada has 9% left'],
  [['100%% %s'], '100%% %s'],
])('values %#', (values, expected) => {
  expect(formatValues(values)).toBe(expected);
});

test('a huge list is cut short', () => {
  expect(formatValues([new Uint8Array(1e6)])).toMatch(/^Uint8Array \[ (0, ){50}… 999950 more \]$/);
});

test('a table lines up', () => {
  expect(formatTable([{ name: 'Ada', laps: 10 }, { name: 'Bo' }])).toBe(
    '(index)  name  laps\n0        Ada   10\n1        Bo',
  );
});
