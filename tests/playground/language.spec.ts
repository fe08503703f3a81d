import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { WITHOUT_WEBGPU } from '../support/index.ts';
import { expect, SHADER_EXAMPLE, test } from './playground-page.ts';

const SERVICE_FILES = /\/(typescript\.[^/]+\.js|declarations\.[^/]+\.json)$/;

test.use({ ...WITHOUT_WEBGPU, languageService: true });

const partsOf = (page: Page) => ({
  status: page.locator('[data-part=type-status]'),
  marks: page.locator('.cm-lintRange-error'),
  lines: page.locator('.cm-line'),
  tip: page.locator('.cm-pinnedTip'),
  hover: page.locator('.cm-tooltip-hover'),
  picked: page.getByRole('option', { selected: true }),
});

/** The list ignores keys for a moment after it opens. */
async function accept(page: Page, key: string, name: string) {
  const { picked } = partsOf(page);
  await expect(picked.locator('.cm-completionLabel')).toHaveText(name);
  await expect(page.locator('.cm-completionInfo')).toContainText(name);
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include('.cm-tooltip')
    .include('[data-part=workbench]')
    .analyze();
  expect(violations).toEqual([]);
  await page.keyboard.press(key);
}

test('the service loads on first use, and helps to write a program', async ({
  playground,
  page,
  context,
}) => {
  const { status, marks, lines, tip, hover, picked } = partsOf(page);
  const { keyboard } = page;
  const downloads: string[] = [];
  context.on('request', (request) => {
    if (SERVICE_FILES.test(request.url())) downloads.push(request.url());
  });
  await page.goto('playground/?starter=ecs');
  await expect(playground.editor).toBeVisible();
  await playground.expectState('finished');
  await expect(status).toBeEmpty();
  expect(downloads).toEqual([]);

  await test.step('hover docs', async () => {
    await playground.editor.getByText('World', { exact: true }).last().hover();
    await expect(hover).toContainText('new World(): World');
    await expect(hover).toContainText(/entit/);
    await expect(status).toHaveText('No type errors');
  });

  await test.step('completion adds to an import, and one Undo takes both back', async () => {
    await playground.write("import { App } from 'covey/ecs';\nconst app = new App();\n");
    await keyboard.type('app.addSystems(');
    await expect(page.locator('.cm-part-activeParameter')).toHaveText(/^label: /);
    await keyboard.type('Startu');
    // However long the import takes: a second passes as soon as the editor has handled the key.
    await page.evaluate(() => {
      const { now } = Date;
      addEventListener('keydown', () => (Date.now = () => now() + 1000), { once: true });
    });
    await accept(page, 'Tab', 'Startup');
    await expect(lines.first()).toHaveText("import { App, Startup } from 'covey/ecs';");
    await expect(lines.last()).toHaveText('app.addSystems(Startup)');
    await keyboard.press('ControlOrMeta+z');
    await expect(lines.first()).toHaveText("import { App } from 'covey/ecs';");
    await expect(lines.last()).not.toContainText('Startup');
  });

  await test.step('signature help follows, and Escape then Tab leaves an open list', async () => {
    await playground.write('Math.atan2');
    await keyboard.type('(1, Ma');
    await expect(page.locator('.cm-part-activeParameter')).toHaveText('x: number');
    await expect(picked).toBeVisible();
    await expect(playground.editor).toHaveAccessibleDescription(/Esc then Tab leaves/);
    await keyboard.press('Escape');
    await expect(page.locator('.cm-tooltip')).toHaveCount(0);
    await keyboard.press('Tab');
    await expect(playground.editor).not.toBeFocused();
    await expect(lines).toHaveText(['Math.atan2(1, Ma)']);
  });

  await test.step("a type error stands beside the last run's, and stops no run", async () => {
    await playground.run("const count: number = 'one';\nthrow new Error('late');");
    await expect(marks).toHaveText(['count', "throw new Error('late');"]);
    await status.getByRole('button', { name: '1 type error' }).click();
    await expect(tip).toContainText("Type 'string' is not assignable to type 'number'.");
    await keyboard.press('F8');
    await expect(tip).toHaveText(/late.*Last run/s);
    await keyboard.press('ControlOrMeta+Home');
    await keyboard.insertText('// ');
    await expect(marks).toHaveText(["throw new Error('late');"]);
  });

  await test.step('a comment is shown as text', async () => {
    const comment = '<b>bold</b> [away](https://example.com/)';
    await playground.write(`/** ${comment} \`<i>\` */\nconst note = '<u>';\nnote`);
    await keyboard.press('F1');
    await expect(tip).toHaveText(`const note: "<u>"${comment} <i>`);
    await expect(tip.locator('a, b, i, u')).toHaveCount(0);
  });

  await test.step('errors follow added, renamed and deleted files', async () => {
    const name = async (button: string, file: string) => {
      await playground.button(button).click();
      await page.getByRole('textbox', { name: /^New/ }).fill(file);
      await keyboard.press('Enter');
    };
    await playground.write("import { size } from './a.ts';\nsize.toFixed();");
    await expect(marks).toHaveText(["'./a.ts'"]);
    await name('Add a file', 'a.ts');
    await expect(playground.editor).toBeFocused();
    await keyboard.insertText('export const size = 1;');
    await expect(status).toHaveText('No type errors');

    await name('Rename this file', 'b.ts');
    await playground.write("export const size = 'big';");
    await expect(status).toHaveText('1 type error');
    await keyboard.press('F8');
    await expect(marks).toHaveText(['toFixed']);

    await page.getByRole('tab', { name: 'b.ts' }).click();
    await playground.button('Delete this file').click();
    await expect(marks).toHaveText(["'./b.ts'"]);
  });

  expect(downloads).toHaveLength(2);
});

test.describe('on an isolated host', () => {
  test.use({ host: 'isolated' });

  test('a failed load leaves a plain editor, and Retry checks every file', async ({
    playground,
    page,
    context,
  }) => {
    const { status, marks, tip } = partsOf(page);
    await context.route(/\/worker-[^/]+\.js$/, (route) => route.abort());
    await playground.open(SHADER_EXAMPLE);
    await playground.editor.focus();
    await expect(status).toHaveText('No type help. Retry');

    await context.unrouteAll();
    await context.route(SERVICE_FILES, (route) => route.fulfill({ status: 404 }));
    const warning = page.waitForEvent('console', (line) => /service failed/.test(line.text()));
    await playground.button('Retry').click();
    await warning;
    await expect(status).toHaveText('No type help. Retry');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type('Math.PI.fly');
    await expect(page.locator('.cm-line').last()).toHaveText('Math.PI.fly');

    await context.unrouteAll();
    const { promise: released, resolve: release } = Promise.withResolvers();
    await context.route(SERVICE_FILES, (route) => released.then(() => route.continue()));
    await playground.button('Retry').click();
    // Its answer to this comes when a shader is on show.
    await page.keyboard.press('Control+Space');
    await expect(status).toHaveText('Loading types…');
    await page.getByRole('tab', { name: '.wgsl' }).click();
    await playground.editor.focus();
    release(undefined);
    await expect(status).toHaveText('1 type error');
    await page.keyboard.press('F8');
    await expect(page.getByRole('tab', { selected: true })).toContainText('main.ts');
    await expect(marks).toHaveText(['fly']);
    await expect(tip).toContainText("Property 'fly' does not exist");
  });
});
