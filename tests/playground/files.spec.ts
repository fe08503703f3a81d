import { WITHOUT_WEBGPU } from '../support/index.ts';
import { expect, test } from './playground-page.ts';

test.use(WITHOUT_WEBGPU);

test('in the ECS starter, a file is added, renamed, deleted and restored', async ({
  playground,
  page,
}) => {
  const tabs = page.getByRole('tab');
  const field = page.getByRole('textbox', { name: /^New/ });
  const name = async (text: string) => {
    await field.fill(text);
    await field.press('Enter');
  };
  await page.goto('playground/?starter=ecs');
  await playground.expectState('finished');
  expect((await playground.lines()).at(-3)).toBe(`  Hare     ${'·'.repeat(21)}o`);
  await playground.write("import { word } from './a.ts'; console.log(word);");

  await playground.button('Add a file').click();
  await name('lib/a.ts');
  await expect(field).toHaveAccessibleDescription(/cannot have a slash/);
  await name(' a.ts ');
  await expect(playground.editor).toBeFocused();
  await page.keyboard.insertText("export const word = 'kept';");

  await tabs.last().press('F2');
  await name('MAIN.ts');
  await expect(field).toHaveAccessibleDescription(/already a file named main.ts/);
  await name('b.ts');
  await expect(tabs).toHaveText(['main.ts', 'b.ts']);

  await playground.button('Delete this file').click();
  await expect(tabs).toHaveText(['main.ts']);
  await expect(playground.editor).toContainText("'./b.ts'");
  await page.keyboard.press('Delete');
  await expect(page.getByText('cannot be renamed or deleted')).toBeVisible();
  await expect(playground.button('Restore')).toBeVisible();

  await playground.button('Reset').click();
  await playground.button('Undo').click();
  await playground.button('Restore').click();
  await expect(playground.button('Restore')).toBeHidden();
  await playground.run();
  await expect(playground.log).toHaveText('kept');
  expect(JSON.parse((await playground.storage())['covey:draft:starter:ecs']).files).toHaveLength(2);
});
