import { expect, test } from 'vitest';
import { compile } from './compile.ts';

const compileMain = (text: string) =>
  compile([
    { name: 'main.ts', text },
    { name: 'other.ts', text: 'export const a: number = 1;' },
    { name: 'tint.wgsl', text: '// `quoted` \\ "text"\n' },
  ]);

async function modulesOf(text: string) {
  const compiled = await compileMain(text);
  if ('failure' in compiled) throw new Error(compiled.failure.text);
  return compiled.modules;
}

test('every line keeps its number', async () => {
  const source = `import type { A } from 'covey';
import {
  App,
  Entity,
} from 'covey';
interface B {
  c: Entity;
}
enum D {
  E,
}
new App();`;
  const lines = (await modulesOf(source))['~/main.ts'].split('\n');
  expect(lines.indexOf('new App();')).toBe(11);
  expect(lines.join('\n')).not.toContain('Entity');
});

test.each([
  ["import { a } from './other.ts'; a;", "from '~/other.ts'"],
  ["import { a } from './other'; a;", "from '~/other.ts'"],
  ["import { a } from './other.js'; a;", "from '~/other.ts'"],
  ["export * from './other.ts';", "from '~/other.ts'"],
  ["await import('./other.ts');", "import('~/other.ts')"],
  ["import tint from './tint.wgsl?raw'; tint;", "from '~/tint.wgsl'"],
  [`console.log("import a from './other.ts'");`, "from './other.ts'"],
])('%s', async (source, expected) => {
  expect((await modulesOf(source))['~/main.ts']).toContain(expected);
});

test("a .wgsl file's module is its exact text", async () => {
  const code = (await modulesOf(''))['~/tint.wgsl'];
  expect(JSON.parse(code.slice('export default '.length, -1))).toBe('// `quoted` \\ "text"\n');
});

test('a wrong import lists the right ones', async () => {
  expect(await compileMain("\nimport tint from './tint.wgsl';")).toEqual({
    failure: {
      kind: 'error',
      text: "Cannot find the module './tint.wgsl'. This file can import 'covey', 'covey/ecs', './other.ts', './tint.wgsl?raw'.",
      location: { file: 'main.ts', line: 2 },
    },
  });
});
