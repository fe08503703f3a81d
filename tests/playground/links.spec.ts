import { readFileSync } from 'node:fs';
import { forgeLink } from '../support/forged-link.ts';
import { WITHOUT_WEBGPU } from '../support/index.ts';
import { CONSOLE_EXAMPLE, expect, test } from './playground-page.ts';

test.use({ ...WITHOUT_WEBGPU, cached: true, permissions: ['clipboard-read', 'clipboard-write'] });

const FIXTURE = readFileSync('tests/fixtures/link-v1.txt', 'utf8').trim();
const MINE = "console.log('mine');";
const WAITS = 'This code came in a link';

const linkTo = (text: string) =>
  `playground/#${forgeLink({ output: 'console', files: [{ name: 'main.ts', text }] })}`;

test("an example's files go to the playground and into a link, and its draft stays", async ({
  playground,
  page,
  baseURL,
}) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.write(MINE);
  const key = `covey:draft:${CONSOLE_EXAMPLE}`;
  const draft = (await playground.storage())[key];
  await playground.button('Open in playground').click();
  await expect(page.getByText('From an example')).toBeVisible();
  await expect(playground.log).toHaveText('mine');

  await playground.write("console.log('sent');");
  await playground.button('Share').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link.split('#')[0]).toBe(`${baseURL}playground/`);

  await page.evaluate(
    () => void (navigator.clipboard.writeText = () => Promise.reject(new Error())),
  );
  await playground.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(link);

  await page.goto(link);
  await expect(page.getByText(WAITS)).toBeVisible();
  await expect(playground.editor).toHaveText("console.log('sent');");
  await playground.write("console.log('changed');");
  const stored = await playground.storage();
  expect(stored[key]).toBe(draft);
  expect(Object.values(stored).join()).toContain('sent');

  await page.reload();
  await expect(page.getByText('These are your edits to the files in this link')).toBeVisible();
  await expect(playground.editor).toHaveText("console.log('changed');");
  await playground.button('Reset').click();
  await expect(playground.editor).toHaveText("console.log('sent');");
  await playground.button('Inspect').click();
  await expect(page.getByText('No program is running')).toBeVisible();
  await playground.expectState('idle');
  await expect(playground.log).toBeEmpty();
});

test('shared code waits for Run, and reaches neither storage nor the page', async ({
  playground,
  page,
}) => {
  const reaches = [
    'localStorage.length',
    'sessionStorage.length',
    'document.cookie',
    "indexedDB.open('a')",
    'caches',
    'parent.document',
    'parent.localStorage',
    'top.location.href',
    "top.location.href = 'about:blank'",
  ];
  await page.goto(
    linkTo(`for (const reach of [${reaches.map((code) => `() => ${code}`)}]) {
  try { reach(); console.log('reached'); } catch (error) { console.log(error.name); }
}
console.log(open('about:blank'), origin);

const post = MessagePort.prototype.postMessage;
MessagePort.prototype.postMessage = function () {
  MessagePort.prototype.postMessage = post;
  post.apply(this, arguments);
  const entries = [null, { level: 'log', text: '<img src=x>', location: { file: 'x', line: -1 } }];
  for (const junk of [null, { type: 'status' }, { type: 'failure' }, { type: 'fetch', id: 1, url: 'http://' }, { type: 'log', entries }]) {
    parent.postMessage(junk, '*');
    this.postMessage(junk);
  }
};`),
  );
  await expect(page.getByText(WAITS)).toBeVisible();
  await expect(playground.editor).toContainText('reached');
  await playground.expectState('idle');
  expect(page.frames()).toHaveLength(1);

  await playground.run();
  await expect(playground.log).toContainText('<img src=x>');
  await playground.expectState('finished');
  expect((await playground.lines()).sort()).toEqual([
    '<img src=x>',
    ...reaches.map(() => 'SecurityError'),
    'null null',
  ]);
});

test('a link that cannot be opened says why, and a version 1 link runs', async ({
  playground,
  page,
}) => {
  for (const [address, words] of [
    [`playground/${FIXTURE.slice(0, -20)}`, 'cut off'],
    ['playground/#v2.abc', 'newer version'],
    [linkTo(' '.repeat(600_000)), 'limit of 500 kB'],
  ]) {
    await page.goto(address);
    await expect(page.getByRole('alert')).toContainText(words);
    await playground.expectState('idle');
    expect(page.url()).toContain(address);
  }
  await page.goto(`playground/${FIXTURE}`);
  await expect(page.getByRole('tab')).toHaveText(['main.ts', 'greeting.ts', 'tint.wgsl']);
  await playground.run();
  await expect(playground.log).toHaveText('Grüße from version 1 // tint');
  expect(await playground.storage()).toEqual({});
});
