import { unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import type { Kit } from './kit.ts';
import { importedPackages } from './packages.ts';
import { Supplies } from './supplies.ts';
import { projectTree } from './tree.ts';
import { zipProject } from './zip.ts';

const FOX = new Uint8Array([0, 255, 128]);
const KIT: Kit = {
  engine: { 'lib/index.js': 'engine' },
  template: { 'index.html': '<title>PROJECT_NAME</title>' },
  tools: { vite: '^8' },
  assets: { 'fox.glb': { size: 3, needs: [] }, 'owl.glb': { size: 3, needs: [] } },
  credits: 'credits',
  licence: 'licence',
};
const supplies = { kit: async () => KIT, asset: async () => FOX };
const main = (text: string) => [{ name: 'main.ts', text }];

test('the zip has the files, their assets and the engine, in one folder', async () => {
  const text = "load('assets/fox.glb'); // PROJECT_NAME, ✓";
  const tree = await projectTree({ id: 'starter:2D', files: main(text) }, supplies);
  const files = unzipSync(zipProject(tree, 'home'));
  const read = (path: string) => new TextDecoder().decode(files[`home/${path}`]);
  expect(Object.keys(files).sort()).toEqual([
    'home/index.html',
    'home/package.json',
    'home/public/assets/CREDITS.md',
    'home/public/assets/LICENSE',
    'home/public/assets/fox.glb',
    'home/src/main.ts',
    'home/vendor/covey/lib/index.js',
  ]);
  expect(read('src/main.ts')).toBe(text);
  expect(read('index.html')).toBe('<title>covey-starter-2d</title>');
  expect(files['home/public/assets/fox.glb']).toEqual(FOX);
});

test('the manifest lists what is imported, and keeps the versions that were installed', async () => {
  const files = main("import 'covey/ecs'; import 'one'; import 'two'; import 'vite';");
  const installed = { dependencies: { two: '^2' }, devDependencies: { vite: '^7' } };
  const tree = await projectTree({ id: 'a', files, installed }, supplies);
  const { dependencies, devDependencies } = JSON.parse(tree.get('package.json') as string);
  expect(dependencies).toEqual({ one: 'latest', two: '^2', covey: 'file:vendor/covey' });
  expect(devDependencies).toEqual({ vite: '^7' });
});

test.each(['../a.ts', 'a\\b.ts', 'C:a.ts', '..'])('a file cannot be named %s', async (name) => {
  const tree = projectTree({ id: 'a', files: [{ name, text: '' }] }, supplies);
  await expect(tree).rejects.toThrow('cannot have a file named');
});

test.each([
  ["import a from '@scope/name/deep'; await import('late');", ['@scope/name', 'late']],
  ["// import 'comment';\nconst text = \"import 'string'\";", []],
  ["import './a.ts'; import 'main'; import 'a.wgsl?raw'; import 'node:fs';", []],
  ["import {\n  a,\n} from 'half';\nconst written = (", ['half']],
])('%j imports %j', async (text, names) => {
  expect(await importedPackages(main(text))).toEqual(names);
});

describe('supplies', () => {
  test.each([
    [() => Promise.reject(new TypeError()), 'could not be fetched. Check your connection'],
    [async () => new Response('', { status: 404 }), 'could not be fetched (HTTP 404)'],
    [async () => new Response('<!doctype html>'), 'did not arrive as this page expects'],
  ])('name a file that fails, and keep only one that came (%#)', async (fail, message) => {
    const fetch = vi.fn(async (url) => (url === 'kit' ? Response.json(KIT) : new Response(FOX)));
    vi.stubGlobal('fetch', fetch);
    const site = new Supplies('kit', 'assets/');

    fetch.mockImplementationOnce(fail);
    await expect(site.kit()).rejects.toThrow(`The engine ${message}`);
    expect(await site.kit()).toEqual(KIT);
    fetch.mockImplementationOnce(fail);
    await expect(site.asset('fox.glb')).rejects.toThrow(`assets/fox.glb ${message}`);
    expect(await site.asset('fox.glb')).toBe(await site.asset('fox.glb'));
    expect(fetch).toHaveBeenCalledTimes(4);
  });
});
