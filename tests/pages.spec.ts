import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { compareOutput, referenceFile } from '../scripts/capture/references.ts';
import { type Example, groupByCategory, loadCatalog } from '../src/catalog/index.ts';
import { expect, type PlaygroundPage, test } from './playground/playground-page.ts';
import { WITHOUT_WEBGPU } from './support/index.ts';

test.use({ ...WITHOUT_WEBGPU, cached: true });

const PHONE = { width: 390, height: 664 };
const WIDE = { width: 1440, height: 800 };
const ONE_OF_EACH = [
  './',
  'examples/',
  'examples/3d/',
  'examples/3d/scene/',
  'playground/',
  'api/',
  'api/query/',
  'no/such/page/',
];

const overflowOf = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

async function expectReferenceOutput(playground: PlaygroundPage, example: Example) {
  await playground.expectState('finished');
  let errors = playground.log.locator('[data-level="error"]');
  for (const hasNotText of example.expectedErrors ?? []) errors = errors.filter({ hasNotText });
  await expect(errors).toHaveCount(0);
  const lines = await playground.log.locator('> :not([data-level="error"])').allTextContents();
  const printed = lines.map((line) => `${line}\n`).join('');
  expect(compareOutput(printed, readFileSync(referenceFile(example), 'utf8'))).toBeUndefined();
}

for (const { title, examples } of groupByCategory(loadCatalog())) {
  test(`${title}: each page has its example's source and output, and fits a phone and a wide screen`, async ({
    playground,
    page,
  }) => {
    test.setTimeout(60_000 + examples.length * 10_000);
    await page.setViewportSize(WIDE);
    // Layout is what is checked, and painting in software is slow.
    await page.addInitScript(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('html { opacity: 0 }');
      document.adoptedStyleSheets = [sheet];
    });
    for (const example of examples) {
      const { id, output, files } = example;
      await test.step(id, async () => {
        await playground.open(id);
        if (output === 'canvas') await playground.expectState('unsupported');
        else await expectReferenceOutput(playground, example);
        const embedded = JSON.parse((await page.locator('[data-part="example"]').textContent())!);
        const sources = files.map(({ name, text }) => ({ name, text }));
        expect(embedded).toEqual({ id, output, files: sources });
        // The editor draws only the lines near those in view.
        const shown = await page.locator('.cm-line').allTextContents();
        expect(shown.join('')).not.toBe('');
        expect(files[0].text.split('\n')).toEqual(expect.arrayContaining(shown));

        await page.evaluate(() => document.fonts.ready);
        for (const viewport of [PHONE, WIDE]) {
          const where = `${id} at ${viewport.width} px`;
          await page.setViewportSize(viewport);
          await expect(playground.runner, where).toBeInViewport({ ratio: 0.99 });
          const prose = (await page.locator('article p').first().boundingBox())!;
          expect(viewport.height - prose.y, `room for prose in ${where}`).toBeGreaterThan(54);
          expect(await overflowOf(page), where).toBe(0);
        }
      });
    }
  });
}

test('no kind of page scrolls sideways, on a phone or a wide screen', async ({ page }) => {
  for (const viewport of [PHONE, WIDE]) {
    await page.setViewportSize(viewport);
    for (const address of ONE_OF_EACH) {
      await page.goto(address);
      expect(await overflowOf(page), `${address} at ${viewport.width} px`).toBe(0);
    }
  }
});

test('on a wide screen, the canvas and the editor stay beside the prose', async ({ page }) => {
  await page.setViewportSize(WIDE);
  await page.goto('examples/3d/scene/');
  await page.getByRole('navigation', { name: 'More examples' }).scrollIntoViewIfNeeded();
  await expect(page.getByRole('heading', { level: 1 })).not.toBeInViewport();
  await expect(page.locator('[data-runner]')).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('textbox', { name: 'Example source' })).toBeInViewport();
});

for (const [colorScheme, viewport] of [
  ['light', WIDE],
  ['dark', PHONE],
] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    // Legacy mode skips frames from other origins, and is much faster for opening no extra page.
    const violations = async () =>
      (
        await new AxeBuilder({ page })
          .options({ resultTypes: ['violations'] })
          .setLegacyMode()
          .analyze()
      ).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    for (const address of ONE_OF_EACH) {
      await page.goto(address);
      if (/scene|playground/.test(address)) await page.getByRole('textbox').waitFor();
      expect.soft(await violations(), address).toEqual([]);
    }
    await page.goto('examples/');
    await page.keyboard.press('/');
    await page.keyboard.type('system');
    await page.getByRole('dialog').getByRole('link').first().waitFor();
    expect(await violations(), 'search').toEqual([]);
  });
}

test('the theme follows the system until it is switched, and is set before the body', async ({
  page,
}) => {
  const background = () =>
    page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
  await page.goto('examples/');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await background();
  expect(dark).not.toBe(light);

  const toggle = page.getByRole('button', { name: 'Dark theme' });
  await toggle.click();
  await page.addInitScript(() => {
    new MutationObserver((_records, observer) => {
      if (!document.body) return;
      document.body.dataset.firstTheme = document.documentElement.dataset.theme;
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('api/');
  await expect(page.locator('body')).toHaveAttribute('data-first-theme', 'light');
  await expect(toggle).toHaveAttribute('aria-pressed', 'false');
  expect(await background()).toBe(light);
  await toggle.click();
  expect(await background()).toBe(dark);
});

test('an API page documents fields and methods, and names its users', async ({ page }) => {
  await page.goto('api/transform/');
  await expect(page.locator('[id="Transform.translation"]')).toBeVisible();
  await expect(page.locator('[id="Transform.rotateY"]')).toBeVisible();
  await page.getByRole('link', { name: 'Parenting' }).click();
  await expect(page).toHaveURL(/examples\/3d\/parenting\/$/);
});

test('with the cache on, a request to another host is still blocked and noted', async ({
  page,
  foreignRequests,
}) => {
  let connections = 0;
  const other = createServer((_, response) => response.end()).on('connection', () => connections++);
  await new Promise<void>((resolve) => other.listen(0, '127.0.0.1', resolve));
  try {
    const url = `http://127.0.0.1:${other.address().port}/`;
    await page.goto('api/query/');
    await expect(page.evaluate(`fetch('${url}', { mode: 'no-cors' })`)).rejects.toThrow('to fetch');
    expect([connections, foreignRequests.splice(0)]).toEqual([0, [url]]);
  } finally {
    other.close();
  }
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('prose and highlighted code are readable, and no dead control shows', async ({ page }) => {
    await page.goto('examples/');
    await expect(page.getByRole('searchbox')).toHaveCount(0);
    await page.getByRole('link', { name: /^A first 3D scene/ }).click();
    await expect(page.getByRole('heading', { name: 'Try it' })).toBeVisible();
    await expect(page.getByRole('button')).toHaveCount(0);
    const colours = await page
      .locator('article pre .line span')
      .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color));
    expect(new Set(colours).size).toBeGreaterThan(3);
  });
});
