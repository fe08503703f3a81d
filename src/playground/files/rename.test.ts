import { expect, test } from 'vitest';
import { renameFile } from './rename.ts';

const renamed = (text: string, from: string, to: string) =>
  renameFile(
    [
      { name: from, text: '' },
      { name: 'main.ts', text },
    ],
    from,
    to,
  );

test.each([
  "import { a } from './@.ts';",
  'import type { A } from "./@";',
  "import './@.js';",
  "export * from './@.ts';",
  "export { a } from './@.ts';",
  'await import(`./@.ts`);',
  "let a: typeof import('./@.ts');",
  "let b: import('./@.ts').B;",
  "import { a } from './@.ts';\nconst half = (",
])('%s follows the file', (code) => {
  expect(renamed(code.replace('@', 'old'), 'old.ts', 'new.ts')).toEqual([
    { name: 'new.ts', text: '' },
    { name: 'main.ts', text: code.replace('@', 'new') },
  ]);
});

test("a shader's import follows it", () => {
  const [, { text }] = renamed("import a from './a.wgsl?raw';", 'a.wgsl', 'b.wgsl');
  expect(text).toBe("import a from './b.wgsl?raw';");
});

test('strings, comments and imports of other files are left alone', () => {
  const code = "import './older.ts'; // './old.ts'\nexport default './old.ts'; log('./old.ts');";
  expect(renamed(code, 'old.ts', 'new.ts')[1].text).toBe(code);
});
