import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { WITHOUT_WEBGPU } from '../support/index.ts';
import {
  CANVAS_EXAMPLE,
  CONSOLE_EXAMPLE,
  expect,
  PlaygroundPage,
  test,
} from './playground-page.ts';

test.use(WITHOUT_WEBGPU);

const KEY = `covey:draft:${CONSOLE_EXAMPLE}`;
const MINE = "console.log('mine');";

const storage = (page: Page) =>
  page.evaluate(() => ({ ...localStorage }) as Record<string, string>);

async function openWithStored(playground: PlaygroundPage, stored: string) {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, stored]);
  await playground.page.reload();
}

test('edits survive an immediate reload, and navigation', async ({ playground, page }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(MINE);
  await page.reload();
  await expect(playground.editor).toHaveText(MINE);
  await expect(playground.log).toHaveText('mine');

  await playground.write("console.log('later');");
  await playground.open(CANVAS_EXAMPLE);
  await expect(playground.editor).not.toContainText('later');
  await page.goBack();
  await expect(playground.editor).toHaveText("console.log('later');");
});

test('Reset brings the original back, and can be undone', async ({ playground, page }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.run(MINE);
  await playground.button('Reset').click();
  await expect(playground.log).toHaveText('Hello, world!');
  await expect(playground.editor).toContainText('Hello, world!');
  expect(await storage(page)).not.toHaveProperty([KEY]);

  await playground.button('Reset').click();
  await playground.button('Undo').click();
  await expect(playground.editor).toHaveText(MINE);
  await playground.button('Reset').click();
  await playground.editor.press('ControlOrMeta+z');
  await page.reload();
  await expect(playground.editor).toHaveText(MINE);
});

test('a version 1 draft of an older example runs, with a notice', async ({ playground, page }) => {
  await openWithStored(playground, readFileSync('tests/fixtures/draft-v1.json', 'utf8'));
  await expect(playground.log).toHaveText('Grüße from version 1 // tint');
  await expect(page.getByRole('tab')).toHaveText(['main.ts', 'greeting.ts', 'tint.wgsl']);
  await expect(page.getByText('This example has changed since you edited it')).toBeVisible();

  await page.getByRole('tab', { name: 'greeting.ts' }).click();
  await playground.run("\nthrow new Error('in the second file');\nexport const greeting = '';");
  await expect(playground.log).toContainText('greeting.ts:2');

  await playground.button('Reset').click();
  await expect(page.getByRole('tab')).toHaveText(['main.ts']);
  await expect(playground.editor).toContainText('Hello, world!');
});

const UNREADABLE = { 'from a newer version': '{"version":99}', damaged: '{"version":1,"fi' };
for (const [what, stored] of Object.entries(UNREADABLE)) {
  test(`a draft that is ${what} is not destroyed`, async ({ playground, page }) => {
    await openWithStored(playground, stored);
    await expect(page.getByText(`Your saved edits are ${what}`)).toBeVisible();
    await expect(playground.log).toHaveText('Hello, world!');
    await playground.button('Reset').click();
    expect((await storage(page))[KEY]).toBe(stored);

    await playground.write(MINE);
    await page.reload();
    await expect(playground.editor).toHaveText(MINE);
    expect(Object.values(await storage(page))).toContain(stored);
  });
}

test('full storage says so, and saving resumes when there is room', async ({
  playground,
  page,
}) => {
  await playground.open(CONSOLE_EXAMPLE);
  await page.evaluate(() => {
    for (let size = 1 << 23, n = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${n++}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await playground.run(MINE);
  await expect(page.getByText('storage is full')).toBeVisible();
  await expect(playground.log).toHaveText('mine');
  await expect(playground.editor).toHaveText(MINE);

  await page.evaluate(() => localStorage.clear());
  await playground.editor.press('Space');
  await expect(page.getByText('storage is full')).toBeHidden();
  expect((await storage(page))[KEY]).toContain('mine');
});

test('blocked storage says so, and the playground still works', async ({ playground, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  });
  await playground.open(CONSOLE_EXAMPLE);
  await playground.run(MINE);
  await expect(page.getByText('blocks storage')).toBeVisible();
  await expect(playground.log).toHaveText('mine');
  await expect(playground.editor).toHaveText(MINE);
});

test("a tab without edits never overwrites another's draft", async ({ playground, context }) => {
  const idle = new PlaygroundPage(await context.newPage());
  await idle.open(CONSOLE_EXAMPLE);
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(MINE);
  await expect(idle.editor).toHaveText(MINE);
  await idle.run();
  await idle.page.goto('about:blank');

  await playground.page.reload();
  await expect(playground.editor).toHaveText(MINE);
});

test('a tab with edits keeps them when another tab saves', async ({ playground, context }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(MINE);
  const other = new PlaygroundPage(await context.newPage());
  await other.open(CONSOLE_EXAMPLE);
  await other.write("console.log('theirs');");

  await expect(playground.page.getByText('Another tab has changed')).toBeVisible();
  await expect(playground.editor).toHaveText(MINE);
  await playground.button('Reset').click();
  expect((await storage(other.page))[KEY]).toContain('theirs');
});
