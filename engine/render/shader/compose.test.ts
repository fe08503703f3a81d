import { expect, it } from 'vitest';
import { avoidClashes, expand, link } from './compose.ts';

const modules = { a: '#import covey::b\nfn a() {}', b: '#import covey::a\nfn b() {}' };

it('keeps the lines that its defs choose, each on its own line', () => {
  const source = '#ifdef A\n#ifndef B\none #{N}\n#else\ntwo\n#endif\n#else\nthree\n#endif';
  const kept = (defs) => expand(source, defs, {}).code.split('\n');
  expect(kept({ A: true, N: 4 })).toEqual(['', '', 'one 4', '', '', '', '', '', '']);
  expect(kept({ A: true, B: true }).indexOf('two')).toBe(4);
  expect(kept({ B: true }).join('')).toBe('three');
});

it('reads a BOM, CRLF and commented directives as an editor shows them', () => {
  const source = '\uFEFF#import covey::a // why\r\n/*\r\n#endif */\r\nx';
  const { code, imports } = expand(source, {}, modules);
  expect([imports, code.split('\n').indexOf('x')]).toEqual([['a'], 3]);
});

it('includes each module once, however it is reached', () => {
  expect(link('#import covey::a', {}, modules, ['b']).match(/fn \w/g)).toEqual(['fn a', 'fn b']);
});

it.each([
  ['\n#ifdef TYPO\n#endif', 2, /'TYPO' is not one of the shader's defs, which are A/],
  ['#{TYPO}', 1, /'TYPO'/],
  ['\n\n#ifdef A', 3, /no #endif/],
  ['#endif', 1, /no #ifdef/],
  ['#ifdef A\n#else\n#else\n#endif', 3, /one plain #else/],
  ['#include x', 1, /not one of #import/],
  ['#import covey::constructor', 1, /Choose from covey::a, covey::b/],
])('explains %j at its line', (source, line, message) => {
  expect(() => expand(source, { A: true }, modules, true)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
});

it("renames only a user's declarations that clash with the engine's", () => {
  const engine = 'const PI = 3.0; fn hash() { let inner = 1; } var<uniform> view: View;';
  const own =
    'struct S { hash: f32 } fn hash() {} const inner = 1; fn f() { hash(); s.hash; view; }';
  expect(avoidClashes(own, engine)).toBe(
    'struct S { hash: f32 } fn hash_own() {} const inner = 1; fn f() { hash_own(); s.hash; view; }',
  );
});
