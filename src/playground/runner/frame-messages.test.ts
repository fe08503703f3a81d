import { expect, test } from 'vitest';
import { LOG_LIMIT } from '../program.ts';
import { readFrameMessage } from './frame-messages.ts';

const read = (data: unknown) => readFrameMessage(data, [{ name: 'main.ts', text: '' }]);
const location = { file: 'main.ts', line: 2 };

test.each([
  { type: 'status', status: { phase: 'running', drawn: true, animated: false } },
  { type: 'log', entries: [{ level: 'warn', text: 'a', location }] },
  { type: 'failure', failure: { kind: 'error', text: 'a', location } },
  { type: 'fetch', id: 1, url: 'http://localhost/assets/a.png' },
  { type: 'import', name: 'ktx2' },
  { type: 'pong' },
])('a $type passes, without extra fields', (message) => {
  expect(read({ ...message, extra: 1 })).toEqual(message);
});

test.each([
  null,
  'pong',
  { type: 'constructor' },
  { type: 'status' },
  { type: 'status', status: { phase: 'unsupported' } },
  { type: 'log', entries: 'a' },
  { type: 'failure', failure: { kind: 'error', text: {} } },
  { type: 'failure', failure: { kind: 'other', text: 'a' } },
  { type: 'fetch', id: 1, url: 'http://' },
  { type: 'fetch', id: {}, url: 'http://localhost/' },
  { type: 'import', name: ['ktx2'] },
])('%j is dropped', (message) => {
  expect(read(message)).toBeUndefined();
});

test('a place must be a line of one of the files', () => {
  for (const wrong of [{ file: 'other.ts' }, { line: 0 }, { line: 1.5 }, { line: '2' }]) {
    const failure = { kind: 'error', text: 'a' };
    const sent = { type: 'failure', failure: { ...failure, location: { ...location, ...wrong } } };
    expect(read(sent)).toEqual({ type: 'failure', failure });
  }
});

test('a log is cut down in number and in length', () => {
  const entries = Array(2 * LOG_LIMIT).fill({ level: 'log', text: 'a'.repeat(1e6) });
  const log = read({ type: 'log', entries: [...entries, null] });
  expect(log.entries.map(({ text }) => text.length)).toEqual(Array(LOG_LIMIT - 1).fill(4200));
  expect(read({ type: 'log', entries: Array(2 ** 32 - 1) }).entries).toEqual([]);
});
