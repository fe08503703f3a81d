import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { constants, deflateRawSync } from 'node:zlib';
import * as fc from 'fast-check';
import { Inflate } from 'fflate';
import { expect, test, vi } from 'vitest';
import { forgeLink } from '../../../tests/support/forged-link.ts';
import { decodeLink, encodeLink, MAX_UNPACKED_BYTES } from './link-format.ts';

const fixture = readFileSync('tests/fixtures/link-v1.txt', 'utf8').trim().slice(1);
const { files } = JSON.parse(readFileSync('tests/fixtures/draft-v1.json', 'utf8'));
const program = (text: string) => ({
  output: 'canvas' as const,
  files: [{ name: 'main.ts', text }],
});
const refusal = (words: string | RegExp) => ({ refusal: expect.stringMatching(words) });

test('version 1 is read, and the same files keep their checksum', () => {
  expect(decodeLink(fixture)).toEqual({ output: 'console', files, checksum: '352965d4' });
  expect(encodeLink({ output: 'console', files }).fragment).toMatch(/^v1\.[\w-]+\.352965d4$/);
});

test('any text comes back from an address as it went in', async () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  await fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const sent = program(text.replaceAll('\r', ''));
      const { hash } = new URL(`#${encodeLink(sent).fragment}`, 'http://localhost/');
      expect(decodeLink(hash.slice(1))).toMatchObject(sent);
    }),
  );
});

test("another program's link opens, with our line endings", () => {
  expect(decodeLink(forgeLink(program('a\r\nb\rc')))).toMatchObject(program('a\nb\nc'));
});

test.each<[string, (link: string) => string]>([
  ['at the end of a sentence', (link) => `${link}).`],
  ['wrapped', (link) => link.replace(/.{60}/g, '$&%0D%0A%20')],
  ['quoted in a reply', (link) => link.replace(/.{60}/g, '$&%20%3E%20')],
  ['escaped twice', (link) => link.replaceAll('.', '%252E')],
  ['escaped for Markdown', (link) => link.replace(/[_-]/g, '\\$&')],
  ['given places to break', (link) => link.replace(/.{20}/g, '$&%E2%80%8B')],
])('a link that was %s opens', (_, mangle) => {
  expect(decodeLink(mangle(fixture))).toMatchObject({ files });
});

test('a link that is cut off anywhere says so', () => {
  for (let length = 1; length < fixture.length; length++) {
    expect(decodeLink(fixture.slice(0, length))).toEqual(refusal('cut off'));
  }
});

test('no changed character gives other files', () => {
  for (let at = 0; at < fixture.length; at++) {
    const link = decodeLink(
      fixture.slice(0, at) + (fixture[at] === 'A' ? 'B' : 'A') + fixture.slice(at + 1),
    );
    expect(link).toEqual('files' in link ? decodeLink(fixture) : refusal(/damaged|cut off/));
  }
});

test('a later version is told from damage', () => {
  expect(decodeLink('v2.whatever it holds')).toEqual(refusal('newer version'));
  expect(decodeLink('section-2')).toEqual(refusal('damaged'));
});

const named = (...names: string[]) => ({
  output: 'canvas',
  files: names.map((name) => ({ name, text: '' })),
});
test.each([
  ['{"output"', 'damaged'],
  [null, 'damaged'],
  [{ ...named('main.ts'), output: 'page' }, 'damaged'],
  [{ output: 'canvas', files: [null] }, 'damaged'],
  [named(), 'no main.ts'],
  [named('main.ts', '../up.ts'), /"..\/up.ts" is not allowed.*slash/],
  [named('main.ts', 'MAIN.ts'), 'already a file'],
])('%j is refused', (content, words) => {
  expect(decodeLink(forgeLink(content))).toEqual(refusal(words));
});

test('the limit is the same for making a link and for opening one', () => {
  const room = MAX_UNPACKED_BYTES - JSON.stringify(program('')).length;
  const largest = program(randomBytes(room).toString('base64').slice(0, room));
  expect(decodeLink(encodeLink(largest).fragment)).toMatchObject(largest);
  const larger = program(' '.repeat(room + 1));
  expect(encodeLink(larger)).toEqual(refusal('501 kB, and the limit is 500 kB'));
  expect(decodeLink(forgeLink(larger))).toEqual(refusal('limit of 500 kB'));
});

test('unpacking stops at the limit, and an overlong link is not unpacked at all', () => {
  const push = vi.spyOn(Inflate.prototype, 'push');
  const megabyte = deflateRawSync(Buffer.alloc(1e6), { finishFlush: constants.Z_FULL_FLUSH });
  for (const megabytes of [400, 1000]) {
    const data = Buffer.concat(Array(megabytes).fill(megabyte)).toString('base64url');
    expect(decodeLink(`v1.${data}.00000000`)).toEqual(refusal('too large'));
    expect(push).toHaveBeenCalledOnce();
  }
});
