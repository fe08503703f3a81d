import type { Page } from '@playwright/test';
import { loadExample } from '../../src/catalog/index.ts';
import { WITHOUT_WEBGPU } from '../support/index.ts';
import { CONSOLE_EXAMPLE, expect, SHADER_EXAMPLE, test } from './playground-page.ts';

const { files } = loadExample(SHADER_EXAMPLE);
const shader = files.find(({ name }) => name.endsWith('.wgsl'))!;

test.use(WITHOUT_WEBGPU);

/** Adds a paragraph about `lines` that stays on screen. */
async function addParagraph(page: Page, lines: string) {
  await page.evaluate((value) => {
    const paragraph = document.body.appendChild(document.createElement('p'));
    Object.assign(paragraph, { textContent: `About ${value}`, tabIndex: 0 });
    paragraph.dataset.lines = value;
    paragraph.style.cssText = 'position:fixed;left:0;bottom:0;z-index:99';
  }, lines);
  return page.getByText(`About ${lines}`);
}

test('each file has a tab, highlighting and its own edits', async ({
  playground,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const copy = async () => {
    await playground.button('Copy').last().click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await playground.open(SHADER_EXAMPLE);
  await expect(page.getByRole('tab')).toHaveText(files.map(({ name }) => name));
  expect(await copy()).toBe(files[0].text);
  await expect(page.getByText('Copied')).toBeVisible();
  const keyword = playground.editor.getByText('const', { exact: true }).first();
  const keywordColour = await keyword.evaluate((token) => getComputedStyle(token).color);
  await expect(playground.editor).not.toHaveCSS('color', keywordColour);
  await playground.write('// mine');

  await page.getByRole('tab', { name: 'main.ts' }).press('End');
  await expect(page.getByRole('tab').last()).toBeFocused();
  await page.getByRole('tab', { name: shader.name }).click();
  const fn = playground.editor.getByText('fn', { exact: true }).first();
  await expect(fn).toHaveCSS('color', keywordColour);
  expect(await copy()).toBe(shader.text);

  await page.getByRole('tab', { name: 'main.ts' }).click();
  expect(await copy()).toBe('// mine');
  await playground.editor.press('ControlOrMeta+z');
  expect(await copy()).toBe(files[0].text);
});

test('Ctrl+Enter and Cmd+Enter run, and type nothing', async ({ playground, page }) => {
  await playground.open(CONSOLE_EXAMPLE);
  for (const key of ['Control', 'Meta']) {
    await playground.write(`console.log('${key}');`);
    await page.keyboard.press(`${key}+Enter`);
    await expect(playground.log).toHaveText(key);
    await expect(page.locator('.cm-line')).toHaveCount(1);
  }
});

test('the keyboard can pass through the editor, indent, and leave', async ({
  playground,
  page,
}) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.button('Run').focus();
  await page.keyboard.press('Tab');
  await expect(playground.editor).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(playground.editor).not.toBeFocused();

  await playground.editor.click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('a');
  await page.keyboard.press('Tab');
  expect(await playground.editor.textContent()).toBe('  a');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(playground.editor).not.toBeFocused();
});

test('pointing at prose lights its lines, and scrolls only the editor', async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await playground.open(SHADER_EXAMPLE);
  const lines = files[0].text.trimEnd().split('\n');
  const paragraph = await addParagraph(page, `main.ts:${lines.length - 1}-${lines.length}`);
  const scrollTop = () => page.locator('.cm-scroller').evaluate((editor) => editor.scrollTop);
  await expect.poll(scrollTop).toBeGreaterThan(0);
  const before = await scrollTop();
  await paragraph.hover();
  await expect.poll(scrollTop).toBeGreaterThan(before);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await playground.button('Run').evaluate((run) => run.scrollIntoView());
  await expect(page.locator('.cm-lit')).toHaveText(lines.slice(-2));
  await expect(page.locator('.cm-lit').last()).toBeInViewport();
  await page.mouse.move(0, 0);
  await expect(page.locator('.cm-lit')).toHaveCount(0);

  await (await addParagraph(page, `${shader.name}:1-1`)).focus();
  await expect(page.getByRole('tab', { selected: true })).toHaveText(shader.name);
  await expect(page.locator('.cm-lit')).toHaveText([shader.text.split('\n')[0]]);
});

test('lit lines follow edits, and go out when the code is gone', async ({ playground, page }) => {
  const { text, regions } = loadExample(CONSOLE_EXAMPLE).files[0];
  const { start: from, end: to } = regions.system;
  const wanted = text.split('\n').slice(from - 1, to);
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(`// one\n// two\n${text}`);
  await page.reload();
  const paragraph = await addParagraph(page, `main.ts:${from}-${to}`);
  await paragraph.focus();
  await expect(page.locator('.cm-lit')).toHaveText(wanted);

  await playground.write('if (true) {\n\n  [].map(() => {\n    other();\n});\n}\n');
  await paragraph.focus();
  await expect(page.locator('.cm-lit')).toHaveCount(0);
});

test('a file opens below its long list of imports', async ({ playground, page }) => {
  await playground.open(SHADER_EXAMPLE);
  await expect(page.locator('.cm-line', { hasText: /^const / }).first()).toBeInViewport();
  await expect(page.locator('.cm-line', { hasText: /^import \{$/ })).not.toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the thumbnail and every file are there to read', async ({ playground, page }) => {
    await page.goto(`examples/${SHADER_EXAMPLE}/`);
    await expect(playground.thumbnail).toBeVisible();
    await expect(playground.button('Run')).toBeHidden();
    for (const { name, text } of files) {
      const listing = page.locator(`[data-file="${name}"] pre`);
      await expect(listing).toBeVisible();
      await expect(listing).toHaveText(text);
    }
  });
});
