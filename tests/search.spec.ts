import type { Page } from '@playwright/test';
import { exampleUrl, loadCatalog } from '../src/catalog/index.ts';
import { expect, test, WITHOUT_WEBGPU } from './support/index.ts';

test.use({ ...WITHOUT_WEBGPU, cached: true });

const dialogOf = (page: Page) => page.getByRole('dialog', { name: 'Search' });
const resultsOf = (page: Page) => dialogOf(page).getByRole('link');

async function search(page: Page, query: string) {
  if (!(await dialogOf(page).isVisible())) await page.keyboard.press('Control+k');
  await dialogOf(page).getByRole('searchbox').fill(query);
  await expect(dialogOf(page).locator('ul')).toHaveAttribute('aria-busy', 'false');
}

const addressesOf = (page: Page) =>
  resultsOf(page).evaluateAll((links: HTMLAnchorElement[]) => links.map(({ href }) => href));

test.beforeEach(({ page }) => page.goto('examples/basics/'));

for (const [kind, query, address] of [
  ['a title', 'parenting', 'examples/3d/parenting/'],
  ['a keyword', 'many_cubes', 'examples/stress/many-cubes/'],
  ['a description', 'rings, capsules', 'examples/2d/shapes/'],
  ['an API name', 'Transform', 'api/transform/'],
  ['a member', 'transform.rotateY()', 'api/transform/#Transform.rotateY'],
]) {
  test(`typing ${kind} and Enter leads to its page`, async ({ page, baseURL }) => {
    await page.keyboard.press('/');
    await page.keyboard.type(query);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(baseURL + address);
    await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible();
  });
}

/** Runs in the page, because there are hundreds of searches: the queries that miss `address`. */
async function queriesThatMiss(dialog: HTMLElement, [address, ...queries]: string[]) {
  const list = dialog.querySelector('ul')!;
  const more = dialog.querySelector<HTMLElement>('.more')!;
  const settled = async () => {
    while (list.ariaBusy !== 'false') await new Promise((resolve) => setTimeout(resolve));
  };
  const found = () => [...list.querySelectorAll('a')].some(({ href }) => href === address);
  const missed: string[] = [];
  for (const value of queries) {
    Object.assign(dialog.querySelector('input')!, { value }).dispatchEvent(new Event('input'));
    await settled();
    while (!found() && !more.hidden) {
      more.click();
      await settled();
    }
    if (!found()) missed.push(value);
  }
  return missed;
}

test('every example is found by its title and by each keyword', async ({ page, baseURL }) => {
  const examples = loadCatalog();
  test.setTimeout(examples.length * 15_000);
  await page.keyboard.press('Control+k');
  const dialog = (await dialogOf(page).elementHandle())!;
  // Painting each list costs more than the search, and the other tests look at the results.
  await page.addStyleTag({ content: 'body { display: none !important }' });
  for (const { id, title, keywords } of examples) {
    const address = baseURL + exampleUrl(id).slice(1);
    const missed = await dialog.evaluate(queriesThatMiss, [address, title, ...keywords]);
    expect(missed, `searches that miss ${id}`).toEqual([]);
  }
});

test('a phrase from a walkthrough finds it, with the words marked', async ({ page }) => {
  await page.goto('examples/3d/scene/');
  const prose = await page.locator('article p:not(:empty)').last().innerText();
  await search(page, prose.split(/\s+/).slice(0, 12).join(' '));
  const result = resultsOf(page).filter({ hasText: 'A first 3D scene' });
  await expect(result.locator('mark:not(:empty)').first()).toBeVisible();
});

test('a category narrows the results, and All widens them again', async ({ page }) => {
  await search(page, 'system');
  const categories = async () =>
    new Set(await resultsOf(page).locator('.category').allInnerTexts());
  const before = await addressesOf(page);
  await dialogOf(page)
    .getByRole('button', { name: /^Basics \d/ })
    .click();
  await expect.poll(categories).toEqual(new Set(['Basics']));
  await dialogOf(page)
    .getByRole('button', { name: /^API \d/ })
    .click();
  await expect.poll(categories).toEqual(new Set(['API']));
  await dialogOf(page)
    .getByRole('button', { name: /^All \d/ })
    .click();
  await expect.poll(() => addressesOf(page)).toEqual(before);
});

test('arrows move, typing returns to the field, and Escape restores focus', async ({ page }) => {
  const opener = page.getByRole('button', { name: 'Search' });
  await opener.press('Enter');
  await search(page, 'syste');
  await page.keyboard.press('ArrowDown');
  await expect(resultsOf(page).nth(1)).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(resultsOf(page).first()).toBeFocused();
  await page.keyboard.press('m');
  await expect(dialogOf(page).getByRole('searchbox')).toHaveValue('system');
  await page.keyboard.press('Escape');
  await expect(dialogOf(page)).toBeHidden();
  await expect(opener).toBeFocused();
});

test('a slash typed in a field or the editor is only a slash', async ({ page }) => {
  const filter = page.getByRole('searchbox', { name: 'Filter examples' });
  await filter.pressSequentially('3d/');
  await expect(filter).toHaveValue('3d/');

  await page.goto('examples/basics/hello-world/');
  const editor = page.getByRole('textbox', { name: 'Example source' });
  await editor.pressSequentially('// a/b');
  await expect(editor).toContainText('// a/b');
  await expect(dialogOf(page)).toBeHidden();
  await page.keyboard.press('ControlOrMeta+k');
  await expect(dialogOf(page)).toBeVisible();
});

test('any punctuation is safe', async ({ page }) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  const status = dialogOf(page).getByRole('status');
  for (const query of ['(', '"', '\\', '.*+?[', '%', '🐦', '__proto__', '<b id="x">zzqx</b>']) {
    await search(page, query);
    await expect(status).toHaveText(/^Nothing matches|^\d+ results?$/);
  }
  await expect(status).toContainText('<b id="x">zzqx</b>');
  await search(page, '"parenting"?!');
  await expect(resultsOf(page).first()).toContainText('Parenting');
  expect(errors).toEqual([]);
});

test('an unknown word finds nothing, and an inflected one finds its stem', async ({ page }) => {
  for (const query of ['zebra', 'xylophone', 'system zebra']) {
    await search(page, query);
    await expect(dialogOf(page).getByRole('status')).toContainText('Nothing matches');
  }
  await search(page, 'birds racing');
  await expect(resultsOf(page).filter({ hasText: 'ECS guide' })).toBeVisible();
});

test('the index loads on first use, and again after a failure', async ({ page }) => {
  let requests = 0;
  await page.route('**/pagefind/**', (route) => (requests++, route.abort()));
  await page.reload();
  expect(requests).toBe(0);

  await search(page, 'cube');
  await expect(dialogOf(page).getByRole('status')).toContainText('Search could not load');
  await page.unroute('**/pagefind/**');
  await search(page, 'parenting');
  await expect(resultsOf(page).first()).toContainText('Parenting');
});
