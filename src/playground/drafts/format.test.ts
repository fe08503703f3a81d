import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeDraft, type Draft, encodeDraft, fingerprint, hashText } from './format.ts';

const fixture = readFileSync('tests/fixtures/draft-v1.json', 'utf8');
const main = { name: 'main.ts', text: '' };

test('version 1 is read, and written back the same', () => {
  const draft = decodeDraft(fixture) as Draft;
  expect(draft.files.map(({ name }) => name)).toEqual(['main.ts', 'greeting.ts', 'tint.wgsl']);
  expect(JSON.parse(encodeDraft(draft))).toEqual(JSON.parse(fixture));
});

test('fingerprints are FNV-1a of the names and texts', () => {
  expect(hashText('foobar')).toBe('bf9cf968');
  expect(fingerprint([main])).toBe(hashText('[["main.ts",""]]'));
});

test('fields that we do not know are left out', () => {
  const stored = { files: [{ note: 1, text: '', name: 'main.ts' }], base: '', version: 1, note: 1 };
  expect(decodeDraft(JSON.stringify(stored))).toStrictEqual({ base: '', files: [main] });
});

test('a later version is told from damage', () => {
  expect(decodeDraft('{"version":2}')).toBe('newer');
});

test.each([
  null,
  [],
  { version: 1, files: [main] },
  { version: '1', base: '', files: [main] },
  { version: 1, base: '', files: [] },
  { version: 1, base: '', files: [main, main] },
  { version: 1, base: '', files: [main, null] },
  { version: 1, base: '', files: [main, { name: '../a.ts', text: '' }] },
  { version: 1, base: '', files: [{ name: 'main.ts', text: 1 }] },
])('%j is damaged', (value) => {
  expect(decodeDraft(JSON.stringify(value))).toBe('damaged');
});
