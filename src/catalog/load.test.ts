import { expect, test } from 'vitest';
import {
  SAMPLE_SOURCE,
  sampleExample,
  sampleMetadata,
  SAVED_AS,
} from '../../tests/support/sample-content.ts';
import { type Files, temporaryFolder } from '../../tests/support/temporary-folder.ts';
import { loadCatalog } from './index.ts';

const JSON_FILE = 'examples/3d/cube/example.json';
const MAIN = 'examples/3d/cube/main.ts';
const load = (changes: Files = {}) =>
  loadCatalog(temporaryFolder({ ...sampleExample('3d/cube'), ...changes }));

test('gives the metadata, and the source without its markers', () => {
  expect(load({ 'examples/3d/cube/a.wgsl': '// #region all\nfn f() {}\n// #endregion\n' })).toEqual(
    [
      {
        id: '3d/cube',
        ...JSON.parse(sampleMetadata()),
        output: 'canvas',
        files: [
          {
            name: 'main.ts',
            text: "import { App } from 'covey';\n\nfunction setup() {\n  spawn('café');\n}\n",
            regions: { setup: { start: 3, end: 5 }, cube: { start: 4, end: 4 } },
          },
          { name: 'a.wgsl', text: 'fn f() {}\n', regions: { all: { start: 1, end: 1 } } },
        ],
      },
    ],
  );
});

test('sorts by category, then order, then name', () => {
  const examples = load({
    ...sampleExample('3d/arch', { order: 10 }),
    ...sampleExample('3d/ball', { order: 1 }),
    ...sampleExample('basics/hello', { order: 99 }),
  });
  expect(examples.map(({ id }) => id)).toEqual(['basics/hello', '3d/ball', '3d/cube', '3d/arch']);
});

test('needs no walkthrough or thumbnail', () => {
  const bare = {
    'content/examples/3d/cube.mdx': undefined,
    'public/thumbnails/3d/cube.webp': undefined,
  };
  expect(load(bare)).toHaveLength(1);
});

test.each(Object.entries(SAVED_AS))('reads files saved with %s alike', (_name, save) => {
  expect(load({ [JSON_FILE]: save(sampleMetadata()), [MAIN]: save(SAMPLE_SOURCE) })).toEqual(
    load(),
  );
});

test.each([
  [undefined, 'this file is missing. Create it'],
  ['{ "title": "Cube", }', 'this is not valid JSON'],
  ['[]', 'write one object with the fields title,'],
  [sampleMetadata({ title: undefined }), '"title" is missing. Set it to one line of text'],
  [sampleMetadata({ description: ' ' }), '"description" is " ". Set it to'],
  [sampleMetadata({ order: '1' }), '"order" is "1". Set it to a number'],
  [sampleMetadata({ concepts: [] }), '"concepts" is []. Set it to a list'],
  [sampleMetadata({ concepts: ['Big Idea'] }), '"concepts" is ["Big Idea"]. Set it to a list'],
  [sampleMetadata({ category: '4d' }), '"category" is "4d". Set it to one of basics, 2d,'],
  [sampleMetadata({ category: '2d' }), '"category" is "2d" but the folder is in examples/3d'],
  [sampleMetadata({ output: 'gpu' }), '"output" is "gpu". Set it to "canvas" or "console"'],
  [sampleMetadata({ expectedErrors: [''] }), '"expectedErrors" is [""]. Set it to a list'],
  [sampleMetadata({ tags: [] }), 'unknown field "tags". Use only title,'],
])('names the file and the fix for bad metadata (%#)', (text, message) => {
  expect(() => load({ [JSON_FILE]: text })).toThrow(`${JSON_FILE}: ${message}`);
});

test.each([
  [undefined, ': this file is missing'],
  [Buffer.from('"café"', 'latin1'), ': this is not UTF-8 text. Save it as UTF-8'],
  [Buffer.from('a;', 'utf16le'), ': this is not UTF-8 text. Save it as UTF-8'],
  ['a;\n// #region x\nb;', ':2: region "x" never ends. Add "// #endregion"'],
  ['a;\n// #endregion', ':2: no region is open here'],
  ['// #region\na;\n// #endregion', ':1: a region needs a one-word name'],
  ['// #region x\n\n// #endregion', ':1: region "x" is empty'],
  ['// #region x\na;\n// #endregion\n// #region x', ':4: there is already a region "x"'],
])('names the file and the fix for bad source (%#)', (text, message) => {
  expect(() => load({ [MAIN]: text })).toThrow(MAIN + message);
});

test('rejects a folder name that would make a poor address', () => {
  expect(() => load(sampleExample('3d/My Cube'))).toThrow('examples/3d/My Cube: rename it');
});

test('rejects an example that is not in a category folder', () => {
  expect(() => load({ 'examples/ball/main.ts': '' })).toThrow('examples/ball: move it');
});

test('reports every broken example in one run', () => {
  const broken = { [JSON_FILE]: '', ...sampleExample('2d/dot', { order: null }) };
  expect(() => load(broken)).toThrow(/2d\/dot\/example.json: .*\n.*3d\/cube\/example.json: /);
});
