import { spawn, spawnSync } from 'node:child_process';
import {
  cpSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { loadCatalog } from '../src/catalog/index.ts';
import { BUILT_SITE } from './support/static-host.ts';

const SOURCES = [
  'astro.config.mjs',
  'package.json',
  'tsconfig.json',
  'LICENSE',
  'README.md',
  'content',
  'dist/engine',
  'engine',
  'examples',
  'public',
  'scripts',
  'src',
];

const test = base.extend<{ project: string }>({
  // A copy to edit. It is inside this project so that it finds the same node_modules, and not in
  // test-results because Vite does not watch folders of that name.
  // eslint-disable-next-line no-empty-pattern
  async project({}, use) {
    mkdirSync('.astro', { recursive: true });
    const copy = mkdtempSync(path.resolve('.astro/copy-'));
    for (const name of SOURCES)
      cpSync(name, path.join(copy, name), { recursive: true, preserveTimestamps: true });
    await use(copy);
    rmSync(copy, { recursive: true, force: true, maxRetries: 5 });
  },
});

function edit(project: string, file: string, change: (text: string) => string) {
  const at = path.join(project, file);
  writeFileSync(at, change(readFileSync(at, 'utf8')));
}

function build(cwd: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/astro.ts', 'build'], {
    cwd,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

test('files saved with a BOM and CRLF build the same pages', ({ project }) => {
  for (const file of globSync('{examples,content}/**/*.{ts,wgsl,json,md,mdx}', { cwd: project })) {
    edit(project, file, (text) => `\uFEFF${text.replace(/^\uFEFF/, '').replace(/\r?\n/g, '\r\n')}`);
  }
  const { status, output } = build(project);
  expect(status, output).toBe(0);

  // Bundles are named by hashes, which need not match between folders.
  const read = (site: string, file: string) =>
    readFileSync(path.join(site, file), 'utf8').replace(/_astro\/[^"]+/g, '');
  for (const file of [
    'examples.json',
    ...loadCatalog().map(({ id }) => `examples/${id}/index.html`),
  ]) {
    expect(read(path.join(project, 'dist/site'), file), file).toBe(read(BUILT_SITE, file));
  }
});

test('the build fails with every problem in the content', ({ project }) => {
  rmSync(path.join(project, 'public/thumbnails/3d/scene.webp'));
  edit(project, 'examples/2d/shapes/example.json', (text) => text.replace('"title": "', '$&New '));
  edit(project, 'content/examples/ecs/guide.mdx', (text) => `<Excerpt region="gone" />\n\n${text}`);
  const { status, output } = build(project);
  expect(status).toBe(1);
  expect(output).toContain('public/thumbnails/3d/scene.webp: this thumbnail is missing');
  expect(output).toContain('examples/README.md: this is out of date. Run "npm run readmes"');
  expect(output).toContain('content/examples/ecs/guide.mdx:1: examples/ecs/guide/main.ts has no');
});

test('the dev server follows edits, new examples and the site setting', async ({
  project,
  request,
}) => {
  const server = spawn(
    process.execPath,
    ['scripts/astro.ts', 'dev', '--port', '0', '--host', '127.0.0.1'],
    { cwd: project, env: { ...process.env, COVEY_WEBCONTAINER: 'off' } },
  );
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += text));
  try {
    await expect.poll(() => output).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output)!;
    const pageOf = (id: string) => async () =>
      (await request.get(`${origin}/examples/${id}/`)).text();
    const hello = pageOf('basics/hello-world');
    const html = await hello();
    expect(html).toContain('<title>Hello, world');
    expect(html).toContain('>Download<');
    expect(html).not.toContain('Open as project');

    const folder = 'examples/basics/hello-world';
    edit(project, `${folder}/example.json`, (text) => text.replace('Hello, world', 'New title'));
    await expect.poll(hello).toContain('<title>New title');
    edit(project, `${folder}/main.ts`, (text) => `${text}// New code\n`);
    await expect.poll(hello).toContain('// New code');
    edit(project, `content/${folder}.mdx`, (text) => `New prose.\n\n${text}`);
    await expect.poll(hello).toContain('New prose.');

    cpSync(path.join(project, folder), path.join(project, 'examples/basics/new'), {
      recursive: true,
    });
    await expect.poll(pageOf('basics/new')).toContain('Write this example’s walkthrough');
    await expect.poll(() => output).toContain('basics/new.mdx: this walkthrough is missing');
  } finally {
    server.kill();
  }
});
