import { loadExample } from '../../src/catalog/index.ts';
import { editedExamples } from '../../src/walkthrough/suggested-edits.ts';
import { WITHOUT_WEBGPU } from '../support/index.ts';
import { CONSOLE_EXAMPLE, expect, test } from './playground-page.ts';

test.use(WITHOUT_WEBGPU);

const example = loadExample(CONSOLE_EXAMPLE);
const [original, edited] = [example, editedExamples(example)[0]].map(({ files }) => files[0].text);

test("an edit is applied, run and undone, and never takes the reader's own", async ({
  playground,
  page,
}) => {
  const source = async () => (await page.locator('.cm-line').allTextContents()).join('\n');
  const card = page.locator('[data-edit]').first();
  const NOTE = '// mine\n';
  await playground.open(CONSOLE_EXAMPLE);
  await playground.expectState('finished');
  const printed = await playground.log.innerText();
  await expect(card.locator('ins').first()).toBeVisible();

  await playground.write(NOTE + original);
  await playground.button('Apply edit 1').click();
  await expect.poll(source).toBe(NOTE + edited);
  await expect(playground.log).not.toHaveText(printed, { useInnerText: true });
  await page.reload();
  await playground.button('Undo edit 1').click();
  await expect.poll(source).toBe(NOTE + original);
  await expect(playground.log).toHaveText(printed, { useInnerText: true });

  const own = "console.log('all mine');";
  await playground.write(own);
  await playground.button('Apply edit 1').click();
  await expect(card).toContainText('nothing was applied');
  expect(await source()).toBe(own);
  await playground.button('Replace my changes').click();
  await expect.poll(source).toBe(edited);
  await playground.button('Undo edit 1').click();
  await expect.poll(source).toBe(own);
  await expect(playground.log).toHaveText('all mine');
});
