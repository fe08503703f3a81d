import { expect, test } from 'vitest';
import { freeName, MAX_FILES, nameProblem } from './names.ts';

test.each(['player.ts', 'my_glow-2.wgsl', 'level.one.ts', 'console.ts'])(
  '%s is allowed',
  (name) => {
    expect(nameProblem(name, ['main.ts'])).toBeUndefined();
  },
);

test.each([
  ['', 'Give the file a name'],
  [`${'a'.repeat(58)}.ts`, 'at most 60'],
  ['../a.ts', 'slash'],
  ['a\\b.ts', 'slash'],
  ['my file.ts', 'only the letters'],
  ['größe.ts', 'only the letters'],
  ['a.ts\n', 'only the letters'],
  ['player', 'end in .ts or .wgsl'],
  ['player.js', 'end in .ts or .wgsl'],
  ['.ts', 'start with a dot'],
  ['types.d.ts', 'cannot be run'],
  ['Aux.ts', 'Windows keeps the name Aux'],
  ['Main.ts', 'already a file named main.ts'],
])('%j is refused', (name, words) => {
  expect(nameProblem(name, ['main.ts'])).toContain(words);
});

test('there is a limit on files', () => {
  const others = Array.from({ length: MAX_FILES }, (_, index) => `${index}.ts`);
  expect(nameProblem('a.ts', others.slice(1))).toBeUndefined();
  expect(nameProblem('a.ts', others)).toContain('at most 100 files');
});

test('a free name is one that is allowed', () => {
  expect(freeName('a.ts', ['main.ts'])).toBe('a.ts');
  expect(freeName('a.ts', ['A.ts', 'a-2.ts'])).toBe('a-3.ts');
  const longest = `${'a'.repeat(55)}.wgsl`;
  expect(nameProblem(freeName(longest, [longest]), [longest])).toBeUndefined();
});
