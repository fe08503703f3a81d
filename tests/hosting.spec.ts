import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { loadCatalog } from '../src/catalog/index.ts';
import { test } from './playground/slow-screen.ts';
import { expect } from './support/index.ts';

test('the site works under a sub-path, with no special headers and no other host', async ({
  page,
  context,
  baseURL,
  foreignRequests,
}) => {
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  context.on('response', (response) => {
    if (response.status() >= 400) faults.push(`${response.status()} ${response.url()}`);
  });
  const runner = page.locator('[data-runner]');

  await page.goto('./');
  expect(new URL(baseURL!).pathname).not.toBe('/');
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await expect(runner).toHaveAttribute('data-state', 'running');
  expect(
    await page.evaluate(async () => (await document.fonts.load('1em "Inter Variable"')).length),
  ).toBe(1);

  await page.getByRole('link', { name: 'Browse examples' }).click();
  const card = page.getByRole('link', { name: /^A moving sprite/ });
  await expect(card.locator('img')).toHaveJSProperty('naturalWidth', 960);
  // This example also fetches an image.
  await card.click();
  await expect(runner).toHaveAttribute('data-state', 'running');

  await page.locator('article a[href*="api/"]').first().click();
  await page.waitForURL(new RegExp(`^${baseURL}api/`));

  await page.keyboard.press('/');
  await page.keyboard.type('hello world');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('log')).toContainText('Hello, world!');

  await page.getByRole('link', { name: 'Covey', exact: true }).click();
  await expect(page).toHaveURL(baseURL!);
  expect(faults).toEqual([]);
  expect(foreignRequests).toEqual([]);
});

test('a page reached without its slash adds it', async ({ page, baseURL }) => {
  await page.goto('examples/3d?q=cube', { waitUntil: 'commit' });
  await expect(page).toHaveURL(`${baseURL}examples/3d/?q=cube`);
});

test('the 404 page is styled and leads back, at any depth', async ({ page, baseURL }) => {
  const response = await page.goto('examples/no/such/page/');
  expect(response!.status()).toBe(404);
  await expect(page.getByRole('heading')).toHaveText('Page not found');
  const back = page.getByRole('link', { name: 'Browse the examples' });
  await expect(back).toHaveCSS('border-radius', '10px');
  await expect(back).toHaveAttribute('href', `${baseURL}examples/`);
});

test('examples.json lists the catalog, with thumbnails relative to itself', async ({ request }) => {
  const response = await request.get('examples.json');
  const listed = await response.json();
  expect(listed).toEqual(
    loadCatalog().map(({ id, title, description, category, concepts }) => ({
      id,
      title,
      description,
      category,
      concepts,
      thumbnail: expect.any(String),
    })),
  );
  for (const { thumbnail } of listed) {
    const image = await request.get(new URL(thumbnail, response.url()).href);
    expect(image.headers()['content-type']).toBe('image/webp');
  }
});

test('the built covey command serves the site', async ({ request }) => {
  const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  // Playwright sets FORCE_COLOR, and Node warns on stderr if the user has set NO_COLOR.
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [bin.covey, ...args], {
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: undefined },
    });
  expect(run('--version').stdout.trim()).toBe(version);
  expect(run('--help').stdout).toContain('covey serve [--port N]');
  expect(run('serve', '--nope')).toMatchObject({
    status: 2,
    stderr: 'covey: There is no option --nope. See "covey --help".\n',
  });

  const server = spawn(process.execPath, [bin.covey, 'serve', '--port', '0']);
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    expect(await (await request.get(`${address}examples/`)).text()).toContain('<title>Examples');
  } finally {
    server.kill();
  }
});
