import { expect, it } from 'vitest';
import { engineModules } from './engine-modules.ts';

const chunk = (fileName, code, imports = []) => ({
  fileName,
  code,
  imports,
  isEntry: fileName === 'index.js',
});

it('keeps back the chunks that only an import() reaches', async () => {
  const modules = await engineModules([
    chunk('index.js', 'import"./core.js";import(`./reader.js`);import("./core.js")', ['core.js']),
    chunk('core.js', 'export{}'),
    chunk('reader.js', 'import"./core.js";import"./zip.js";import("./zip.js")', [
      'core.js',
      'zip.js',
    ]),
    chunk('zip.js', 'export{}'),
  ]);
  expect(modules).toEqual({
    eager: {
      covey: 'import"covey/core";__importFromPage(`covey/reader`);import("covey/core")',
      'covey/core': 'export{}',
    },
    lazy: {
      'covey/reader': {
        code: 'import"covey/core";import"<covey/zip>";__importFromPage("covey/zip")',
        imports: ['covey/zip'],
      },
      'covey/zip': { code: 'export{}', imports: [] },
    },
  });
});

it('refuses lazy chunks that import each other', async () => {
  const cycle = [chunk('a.js', '', ['b.js']), chunk('b.js', '', ['a.js'])];
  await expect(engineModules(cycle)).rejects.toThrow(/a.js is in an import cycle/);
});
