import { readFileSync } from 'node:fs';
import { WITHOUT_WEBGPU } from '../support/index.ts';
import {
  CANVAS_EXAMPLE,
  CONSOLE_EXAMPLE,
  expect,
  PlaygroundPage,
  test,
} from './playground-page.ts';

test.use({ ...WITHOUT_WEBGPU, cached: true });

const KEY = `covey:draft:${CONSOLE_EXAMPLE}`;
const MINE = "console.log('mine');";
const THEIRS = "console.log('theirs');";

async function openWithStored(playground: PlaygroundPage, stored: string) {
  const { page } = playground;
  // The lightest address that has the site's storage.
  if (page.url() === 'about:blank') await page.goto('thumbnails/3d/scene.webp');
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, stored]);
  await playground.open(CONSOLE_EXAMPLE);
}

test('edits survive a reload and navigation, and Reset can be undone', async ({
  playground,
  page,
}) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(MINE);
  await page.reload();
  await expect(playground.editor).toHaveText(MINE);
  await expect(playground.log).toHaveText('mine');

  await playground.button('Reset').click();
  await expect(playground.log).toHaveText('Hello, world!');
  await expect(playground.editor).toContainText('Hello, world!');
  expect(await playground.storage()).not.toHaveProperty([KEY]);

  await playground.button('Reset').click();
  await playground.button('Undo').click();
  await expect(playground.editor).toHaveText(MINE);
  await playground.button('Reset').click();
  await playground.editor.press('ControlOrMeta+z');
  await playground.open(CANVAS_EXAMPLE);
  await expect(playground.editor).not.toContainText('mine');
  await page.goBack();
  await expect(playground.editor).toHaveText(MINE);
  expect((await playground.storage())[KEY]).toContain('mine');
});

test('a draft that was stored by another version is not destroyed', async ({
  playground,
  page,
}) => {
  await test.step('version 1, of an older example, runs with a notice', async () => {
    await openWithStored(playground, readFileSync('tests/fixtures/draft-v1.json', 'utf8'));
    await expect(playground.log).toHaveText('Grüße from version 1 // tint');
    await expect(page.getByRole('tab')).toHaveText(['main.ts', 'greeting.ts', 'tint.wgsl']);
    const notice = page.getByText('This example has changed since you edited it');
    await expect(notice).toBeVisible();
    await playground.button('Got it').click();
    await expect(notice).toBeHidden();

    await page.getByRole('tab', { name: 'greeting.ts' }).click();
    await playground.run("\nthrow new Error('in the second file');\nexport const greeting = '';");
    await expect(playground.log).toContainText('greeting.ts:2');

    await playground.button('Reset').click();
    await expect(page.getByRole('tab')).toHaveText(['main.ts']);
    await expect(playground.editor).toContainText('Hello, world!');
  });

  const unreadable = { 'from a newer version': '{"version":99}', damaged: '{"version":1,"fi' };
  for (const [what, stored] of Object.entries(unreadable)) {
    await test.step(what, async () => {
      await openWithStored(playground, stored);
      await expect(page.getByText(`Your saved edits are ${what}`)).toBeVisible();
      await expect(playground.log).toHaveText('Hello, world!');
      await playground.button('Reset').click();
      expect((await playground.storage())[KEY]).toBe(stored);
      await playground.write(MINE);
      expect(JSON.parse((await playground.storage())[KEY]).files[0].text).toBe(MINE);
    });
  }
  await page.reload();
  await expect(playground.editor).toHaveText(MINE);
  expect(Object.values(await playground.storage())).toEqual(
    expect.arrayContaining(Object.values(unreadable)),
  );
});

test('full or blocked storage says so, and loses nothing on screen', async ({
  playground,
  page,
}) => {
  const expectUnsaved = async (words: string) => {
    await playground.run(MINE);
    await expect(page.getByText(words)).toBeVisible();
    await expect(playground.log).toHaveText('mine');
    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    await (await asked).dismiss();
    await expect(playground.editor).toHaveText(MINE);
  };

  await playground.open(CONSOLE_EXAMPLE);
  await page.evaluate(() => {
    for (let size = 1 << 22, n = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${n++}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await expectUnsaved('storage is full');

  await page.evaluate(() => localStorage.clear());
  await playground.editor.press('Space');
  await expect(page.getByText('storage is full')).toBeHidden();
  expect((await playground.storage())[KEY]).toContain('mine');

  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  });
  await playground.open(CONSOLE_EXAMPLE);
  await expectUnsaved('blocks storage');
});

test("two tabs do not destroy each other's work", async ({ playground, page, context }) => {
  const other = new PlaygroundPage(await context.newPage());
  await other.open(CONSOLE_EXAMPLE);
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(MINE);

  await test.step('one without edits follows, and never overwrites', async () => {
    await expect(other.editor).toHaveText(MINE);
    await other.run();
    await other.page.reload();
    await expect(other.editor).toHaveText(MINE);
  });

  await test.step('one with edits keeps them, and its Reset leaves the draft alone', async () => {
    await other.write(THEIRS);
    await expect(page.getByText('Another tab has changed')).toBeVisible();
    await expect(playground.editor).toHaveText(MINE);
    await playground.button('Reset').click();
    expect((await other.storage())[KEY]).toContain('theirs');
    await playground.button('Undo').click();
  });

  await test.step('both versions outlast a tab', async () => {
    await expect(other.page.getByText('Another tab has changed')).toBeVisible();
    await other.page.close();
    await playground.button('Switch to the other').click();
    await expect(playground.editor).toHaveText(THEIRS);
    await playground.button('Switch to the other').click();
    await expect(playground.editor).toHaveText(MINE);
    await playground.button('Discard the other').click();
    expect(Object.values(await playground.storage()).join()).not.toContain('theirs');
  });
});
