import type { Route } from '@playwright/test';
import { CONSOLE_EXAMPLE, consoleTest, expect } from './playground-page.ts';
import { LOAD_KTX2 } from './programs.ts';
import { test } from './slow-screen.ts';

const TRY_FETCH = `const attempt = (url: string) =>
  fetch(url).then((response) => response.status, () => 'refused');`;

consoleTest(
  "a program reaches the site's assets and nothing else of it",
  async ({ playground }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run(`${TRY_FETCH}
for (const url of ['assets/CREDITS.md', './assets/gone.png', 'examples.json', 'assets/../examples.json', 'assets/..%2Fexamples.json']) {
  console.log(await attempt(url));
}
for (const reach of [() => localStorage, () => parent.document]) {
  try { reach(); } catch (error) { console.log(error.name); }
}`);
    await playground.expectState('finished');
    expect((await playground.lines()).join(' ')).toBe(
      '200 404 refused refused refused SecurityError SecurityError',
    );
  },
);

test('Run needs no network after the first load', async ({ playground, page, context }) => {
  await playground.open('2d/sprite');
  await playground.expectState('running');
  await page.waitForLoadState('networkidle');
  await context.setOffline(true);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));

  await playground.editor.press('ControlOrMeta+Home');
  await page.keyboard.insertText("console.log('offline');\n");
  await playground.run();
  await playground.expectState('running');
  await expect(playground.log).toHaveText('offline');
  expect(requests.filter((url) => url.startsWith('http'))).toEqual([]);
});

consoleTest(
  'a program is not finished while it reads a download, and is not held up by a stream of its own',
  async ({ playground }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run(`void new ReadableStream().getReader().read();
void fetch('assets/CREDITS.md').then(async ({ body }) => {
  const held = new TransformStream({ flush: () => new Promise((go) => (onmessage = go, console.log('held'))) });
  const reader = body.pipeThrough(held).getReader();
  while (!(await reader.read()).done);
  console.log('read');
});`);
    await expect(playground.log).toHaveText('held');
    // A timer that the frame does not count as the program's. It falls due after the frame's own check.
    await playground
      .frame()
      .evaluate(() => new Promise((done) => (AbortSignal.timeout(50).onabort = () => done(null))));
    await playground.expectState('running');
    await playground.frame().evaluate(() => postMessage('go', '*'));
    await playground.expectState('finished');
    expect(await playground.lines()).toEqual(['held', 'read']);
  },
);

consoleTest(
  "a file's reader is downloaded only for a program that needs it, and only once",
  async ({ playground, page }) => {
    const readers: Route[] = [];
    await page.route('**/_astro/ktx2*.js', (route) => void readers.push(route));
    const scripts: Promise<string>[] = [];
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.text()),
    );
    const hasReader = async () =>
      (await Promise.all(scripts)).join().includes('Missing KTX 2.0 identifier');

    await playground.open(CONSOLE_EXAMPLE);
    await playground.expectState('finished');
    expect([readers.length, await hasReader()]).toEqual([0, false]);

    await playground.run(LOAD_KTX2);
    await expect.poll(() => readers.length).toBe(1);
    await playground.expectState('running');
    await readers[0].continue();
    await playground.expectState('finished');
    expect([await playground.frame().evaluate('state()'), await hasReader()]).toEqual([
      'loaded',
      true,
    ]);

    await playground.run(`${LOAD_KTX2} console.log('again');`);
    await expect(playground.log).toHaveText('again');
    await playground.expectState('finished');
    expect([await playground.frame().evaluate('state()'), readers.length]).toEqual(['loaded', 1]);
  },
);

consoleTest('a runner that cannot be downloaded says so', async ({ playground, page }) => {
  await page.route('**/sandbox.*.js', (route) => route.abort());
  await playground.open(CONSOLE_EXAMPLE);
  await playground.expectState('error');
  await expect(playground.log).toContainText('Check your connection');
});

consoleTest('covey and covey/ecs are one module instance', async ({ playground }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.run(`import { World } from 'covey';
console.log(World.name, World === (await import('covey/ecs')).World);`);
  await expect(playground.log).toHaveText('World true');
});

test.describe('with COOP and COEP', () => {
  test.use({ host: 'isolated' });

  consoleTest(
    'the frame is cross-origin isolated, and still gets assets',
    async ({ playground }) => {
      await playground.open(CONSOLE_EXAMPLE);
      await playground.run(`${TRY_FETCH}
console.log(crossOriginIsolated, typeof SharedArrayBuffer, await attempt('assets/CREDITS.md'));`);
      await expect(playground.log).toHaveText('true function 200');
    },
  );
});
