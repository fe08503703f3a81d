import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { gatherDeclarations } from './declarations.ts';
import { LanguageService } from './service.ts';

// Laid out like the engine, whose own declarations exist only after a build.
// tests/playground/declarations.spec.ts reads those.
const ENGINE = {
  'index.d.ts': "export * from './headless.js'; export * from './sprite/index.js';",
  'headless.d.ts': "export { App, Transform, Update, Vec3, World } from './app/index.js';",
  'sprite/index.d.ts': 'export declare const Sprite: object;',
  'app/index.d.ts': `
    export declare class App {
      /** Adds systems. */
      addSystems(): this;
    }
    /** Holds entities. */
    export declare class World {}
    export declare class Vec3 { x: number }
    export declare const Transform: object, Update: object, secret: object;`,
};

const service = new LanguageService(ts, gatherDeclarations(ENGINE));

/** Sets the files, and gives the place of the `‸` in main.ts. */
function open(main, others = {}) {
  const files = Object.entries({ 'main.ts': main.replace('‸', ''), ...others });
  service.setFiles(files.map(([name, text]) => ({ name, text })));
  return { file: 'main.ts', offset: main.indexOf('‸') };
}

function messages(main, others) {
  open(main, others);
  return service.problems().map(({ message }) => message);
}

/** main.ts with the imports that picking `name` adds. */
function withImport(name, main, others) {
  const place = open(main, others);
  const [first] = service
    .suggestions(place)
    .filter((suggestion) => suggestion.name === name)
    .sort((a, b) => a.rank - b.rank);
  return service
    .importEdits(place, first)
    .reduceRight(
      (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
      main.replace('‸', ''),
    );
}

const joined = (parts) => parts.map(({ text }) => text).join('');

describe('errors', () => {
  it('have a file, a place and a message with no paths in it', () => {
    const text = "import { Vec3 } from 'covey';\nexport const size: number = new Vec3();";
    open('', { 'size.ts': text });
    const from = text.indexOf('size');
    const message = "Type 'Vec3' is not assignable to type 'number'.";
    expect(service.problems()).toEqual([{ file: 'size.ts', from, to: from + 4, message }]);
  });

  it('are only those of syntax while a file does not parse, and at most 100 a file', () => {
    expect(messages("const a: number = ''; const b = ;")).toEqual(['Expression expected.']);
    expect(messages('missing;\n'.repeat(150))).toHaveLength(100);
  });

  it('follow added, edited, renamed and deleted files', () => {
    const main = "import { n } from './a.ts'; n.toFixed();";
    const missing = [expect.stringContaining("Cannot find module './a.ts'")];
    const number = 'export const n = 1;';
    expect(messages(main)).toEqual(missing);
    expect(messages(main, { 'a.ts': number })).toEqual([]);
    expect(messages(main, { 'b.ts': number })).toEqual(missing);
    expect(messages(main, { 'a.ts': 'export const n = [];' })[0]).toContain('toFixed');
    expect(messages(main)).toEqual(missing);
  });

  it.each([
    ["import { n } from './a'; n;", 0],
    ["import { n } from './a.js'; n;", 0],
    ["import code from './a.wgsl?raw'; code.trim();", 0],
    ["import code from './b.wgsl?raw'; code;", 1],
    ["import code from './a.wgsl'; code;", 1],
    ["import { World } from 'covey/ecs'; new World();", 0],
    ["import { Sprite } from 'covey/ecs'; Sprite;", 1],
    ["import { App } from 'covey/app/index.js'; App;", 1],
    ["import 'three';", 1],
    ['await navigator.gpu.requestAdapter(); GPUBufferUsage.STORAGE;', 0],
    ['process.exit();', 1],
  ])('agree with the runner on %s', (main, count) => {
    const others = { 'a.ts': 'export const n = 1;', 'a.wgsl': 'fn main() {}' };
    expect(messages(main, others)).toHaveLength(count);
  });
});

describe('completion', () => {
  it.each([
    ['Transform', 'Transfo‸', "import { Transform } from 'covey';\n\nTransfo"],
    ['World', 'Worl‸', "import { World } from 'covey';\n\nWorl"],
    [
      'Update',
      "import { App, World } from 'covey';\nUpda‸",
      "import { App, Update, World } from 'covey';\nUpda",
    ],
    [
      'Update',
      "import { App } from 'covey/ecs';\nUpda‸",
      "import { App, Update } from 'covey/ecs';\nUpda",
    ],
    [
      'Sprite',
      "import { App } from 'covey/ecs';\nSpri‸",
      "import { Sprite } from 'covey';\nimport { App } from 'covey/ecs';\nSpri",
    ],
    [
      'Update',
      "import {\n  App,\n  World,\n} from 'covey';\nUpda‸",
      "import {\n  App,\n  Update,\n  World,\n} from 'covey';\nUpda",
    ],
    ['gravity', 'gravi‸', "import { gravity } from './forces.ts';\n\ngravi"],
  ])('imports %s into %j', (name, main, expected) => {
    expect(withImport(name, main, { 'forces.ts': 'export const gravity = 9.8;' })).toBe(expected);
  });

  it('offers to import only what a program can', () => {
    const found = service.suggestions(open('s‸', { 'a.wgsl': '' }));
    const modules = found.filter(({ needsImport }) => needsImport).map(({ module }) => module);
    expect(modules).toContain('covey');
    expect(modules.filter((name) => !['covey', 'covey/ecs'].includes(name))).toEqual([]);
  });

  it("puts the reader's names before the engine's, and those before the browser's", () => {
    const found = service.suggestions(open('const Trail = 1; Tra‸'));
    const rank = (name) => found.find((suggestion) => suggestion.name === name).rank;
    expect(rank('Trail')).toBeLessThan(rank('Transform'));
    expect(rank('Transform')).toBeLessThan(rank('TransformStream'));
  });

  it('lists members, with their docs', () => {
    const place = open("import { App } from 'covey'; new App().‸");
    const suggestion = service.suggestions(place).find(({ name }) => name === 'addSystems');
    expect(suggestion).toMatchObject({ kind: 'method', needsImport: false });
    expect(service.suggestionDocs(place, suggestion).text).toMatch(/system/i);
  });
});

describe('docs', () => {
  it('show an imported name as it was declared, with its comment and example', () => {
    const comment = '/** Twice {@link half}.\n * @param n A count.\n * @example\n * twice(2); */';
    const docs = service.docs(
      open("import { twice } from './a.ts'; tw‸ice;", {
        'a.ts': `const half = 0;\n${comment}\nexport function twice(n: number) { return n * 2; }`,
      }),
    );
    expect(joined(docs.declaration)).toBe('function twice(n: number): number');
    expect(docs.text).toBe('Twice `half`.\n\n`n` A count.');
    expect(docs.examples).toEqual(['twice(2);']);
  });

  it("come with the engine's names, and not with a blank", () => {
    expect(service.docs(open("import { World } from 'covey'; Wor‸ld;")).text).toMatch(/entit/i);
    expect(service.docs(open('  ‸  '))).toBeUndefined();
  });

  it.each([
    ['system(‸)', "'', q, () => {}", /^name: string$/],
    ["system('', q, ‸)", '() => {}', /^body: \(args: P, count: number\) => void$/],
    ['query(q, q, ‸)', 'q', /^\.\.\.terms: Terms$/],
  ])('show %s as declared, where the inferred types would sprawl', (call, rest, parameter) => {
    const main = `const q = { ${'long'.repeat(20)}: 1 };
      function system<P extends object, Out>(name: string, p: P, body: (args: P, count: number) => void) {}
      function query<Terms extends object[]>(...terms: Terms) {}
      ${call.replace('‸', `‸${rest}`)}`;
    const place = open(main);
    const [name] = call.split('(');
    const { declaration } = service.callHelp(place);
    expect(joined(declaration)).toMatch(new RegExp(`^${name}<\\w+ extends`));
    expect(declaration.find(({ kind }) => kind === 'activeParameter').text).toMatch(parameter);
    const hover = service.docs({ ...place, offset: main.lastIndexOf(name) });
    expect(joined(hover.declaration)).toBe(`function ${joined(declaration)}`);
  });

  it.each([
    ['f(‸)', 'a: number'],
    ['f(1, ‸)', '...rest: string[]'],
    ["f(1, '', '', ‸)", '...rest: string[]'],
    ['g(1, ‸)', undefined],
  ])('mark the parameter at %s', (call, parameter) => {
    const declared = 'function f(a: number, ...rest: string[]) {} function g(a: number) {}';
    const { declaration } = service.callHelp(open(`${declared} ${call}`));
    expect(declaration.find(({ kind }) => kind === 'activeParameter')?.text).toBe(parameter);
  });
});
