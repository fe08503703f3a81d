import { expect, test } from 'vitest';
import { loadCatalog } from '../../catalog/index.ts';
import { STARTERS } from '../starters/index.ts';
import { indexAssets } from './index-assets.ts';
import { namedAssets, spelledPaths } from './named-assets.ts';

const PATHS = ['fox.glb', 'sky/day-1.png', 'sky/day-2.png', 'sky/night.png', 'Big Tree.glb'];

test.each([
  ["load('assets/fox.glb')", ['fox.glb']],
  ["load('./assets/fox.glb#Scene0')", ['fox.glb']],
  ["'assets/' + 'fox' + '.glb'", ['fox.glb']],
  ['`assets/sky/day-${i}.png`', ['sky/day-1.png', 'sky/day-2.png']],
  ["['night'].map((name) => `assets/sky/${name}.png`)", ['sky/night.png']],
  ["'assets/Big%20Tree.glb'", ['Big Tree.glb']],
  ["const fox = 'sky';", []],
  ["[f, o, x, '.', g, l, b]", []],
])('%s names %j', (text, paths) => {
  expect(spelledPaths(text, PATHS)).toEqual(paths);
});

test('an asset brings what it needs, however far that goes', () => {
  const assets = {
    'a.gltf': { size: 1, needs: ['b.bin'] },
    'b.bin': { size: 1, needs: ['a.gltf', 'c.txt'] },
    'c.txt': { size: 1, needs: [] },
    'd.png': { size: 1, needs: [] },
  };
  expect(namedAssets([{ text: "'assets/a.gltf'" }], assets)).toEqual(['a.gltf', 'b.bin', 'c.txt']);
});

// tests/examples.spec.ts checks the same rule against what each example really fetches.
test('each example and starter gets the assets that it spells out, and few others', () => {
  const assets = indexAssets('public/assets');
  const paths = Object.keys(assets);
  for (const { id, files } of [...loadCatalog(), ...STARTERS]) {
    const source = files.map(({ text }) => text).join('\n');
    const named = namedAssets(files, assets);
    const spelled = paths.filter((path) => source.includes(`assets/${path}`));
    expect(named, id).toEqual(expect.arrayContaining(spelled));
    if (!source.includes('assets/')) expect(named, id).toEqual([]);
    expect(named.length, id).toBeLessThan(paths.length / 2);
  }
});
