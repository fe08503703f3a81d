import { PNG } from 'pngjs';
import sirv from 'sirv';
import { loadExample } from '../../src/catalog/index.ts';
import { expect } from '../support/index.ts';
import { download, test } from './fixtures.ts';
import { listen } from './listen.ts';

/** It has a .wgsl file, and a texture that takes a lazy part of the engine and a built path. */
const EXAMPLE = 'shaders/material';

const ADDITIONS = `
import * as covey from 'covey';
import { diffChars } from 'diff';
const { world } = new covey.App().addPlugins(covey.DefaultPlugins);
const server = world.resource(covey.AssetServer);
const model = await server.whenLoaded(server.load(covey.Scenes, ['assets/', 'quail', '.glb'].join('')));
console.log('model', model.entityCount > 0);
console.log('package', diffChars('cat', 'cut').length);
world.resource(covey.Tasks).spawn('double', async ({ compute }) => {
  console.log('worker', await compute((n: number) => n * 2, 21));
});
// @ts-expect-error The build fails here unless the engine has its types.
const name: number = covey.Vec3.name;
console.log('name', name);
`;

test('a download installs, builds and renders', async ({ playground, page, context, computer }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await playground.open(EXAMPLE);
  const source = ADDITIONS + loadExample(EXAMPLE).files[0].text;
  await playground.write(source);

  await test.step('a file that cannot be fetched is named, and a second try works', async () => {
    await page.route('**/assets/quail.glb', (route) => route.abort(), { times: 1 });
    await playground.button('Download').click();
    await expect(page.getByText('Nothing was downloaded. assets/quail.glb')).toBeVisible();
  });
  const { name, files } = await download(page);
  expect(name).toBe('covey-shaders-material.zip');
  expect(String(files.get('src/main.ts'))).toBe(source);
  await expect(page.getByText('That also installs diff from npm.')).toBeVisible();
  await page.goto('about:blank');

  for (const [file, bytes] of files) computer.write(file, bytes);
  const install = await computer.npm('install');
  expect(install.code, install.output).toBe(0);
  const build = await computer.npm('run', 'build');
  expect(build.code, build.output).toBe(0);
  expect(build.output).toContain('tsc && vite build');
  expect(build.output).not.toMatch(/warn|externalized/i);

  const built = sirv(computer.folder);
  const host = await listen((request, response) => built(request, response));
  try {
    await context.route(`${host.url}/**`, (route) => route.continue());
    await page.setViewportSize({ width: 320, height: 200 });
    await page.goto(`${host.url}/dist/`);
    const lines = async () => (await playground.lines()).sort();
    await expect.poll(lines).toEqual(['model true', 'name Vec3', 'package 4', 'worker 42']);
    const colours = async () => {
      const { data } = PNG.sync.read(await page.screenshot());
      return new Set(new Uint32Array(new Uint8Array(data).buffer)).size;
    };
    await expect.poll(colours).toBeGreaterThan(500);
    await expect(playground.log).toBeHidden();
    await page.goto('about:blank');
  } finally {
    host.close();
  }
});
