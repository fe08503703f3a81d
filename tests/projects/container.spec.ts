import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { encodeLink } from '../../src/playground/share/link-format.ts';
import { CONSOLE_EXAMPLE, type PlaygroundPage } from '../playground/playground-page.ts';
import { expect, WITHOUT_WEBGPU } from '../support/index.ts';
import { download, test } from './fixtures.ts';

test.use(WITHOUT_WEBGPU);

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const sheetOf = (page: Page) => page.getByRole('region', { name: 'Project' });

async function expectRunnerWorks(playground: PlaygroundPage, word: string) {
  await playground.run(`console.log('${word}');`);
  await expect(playground.log).toHaveText(word);
  await expect(sheetOf(playground.page)).toBeHidden();
}

test('a page that is not isolated says so, and goes on working', async ({ playground, page }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await press(page, 'Open as project');
  await expect(page.getByText('This page is not cross-origin isolated')).toBeVisible();
  await expectRunnerWorks(playground, 'alive');

  await playground.run("import 'left-pad';");
  await expect(playground.log).toContainText('use Open as project or Download');
});

test.describe('on an isolated page', () => {
  test.use({ host: 'isolated' });

  test('a project installs, serves, follows edits and takes a package', async ({
    playground,
    page,
    computer,
    standIn,
  }) => {
    const sheet = sheetOf(page);
    const preview = page.frameLocator('[title="Project preview"]').getByRole('log');
    const fetched: Promise<string>[] = [];
    page.on('response', (response) => {
      if (/\.js(on)?$/.test(response.url())) fetched.push(response.text().catch(() => ''));
    });
    /** Words that only the package, the terminal and the kit have. */
    const heavyParts = async () => {
      const text = (await Promise.all(fetched)).join();
      const marks = ['WEBCONTAINER_API_IFRAME_URL', 'xterm-helper', '"lib/index.d.ts"'];
      return marks.filter((mark) => text.includes(mark)).length;
    };

    await test.step('nothing loads before the reader has agreed', async () => {
      await playground.open(CONSOLE_EXAMPLE);
      await playground.write("console.log('first', crossOriginIsolated);");
      await press(page, 'Open as project');
      await expect(sheet).toContainText("This uses StackBlitz's service");
      expect(await heavyParts()).toBe(0);
      expect(standIn.boots).toEqual([]);
    });

    await test.step('it shows its progress, and then the preview', async () => {
      await press(page, 'Start the project');
      await expect(sheet.getByRole('status')).toHaveText('Installing packages… (step 3 of 4)');
      await expect(sheet.getByRole('progressbar')).toBeVisible();
      expect(await heavyParts()).toBe(3);
      await expect(preview).toHaveText('first true');
    });

    await test.step('the tree is the one in the zip', async () => {
      const { files } = await download(page);
      expect([...files.keys()].sort()).toEqual(standIn.mounted.sort());
      const differing = [...files].filter(([file, bytes]) => !bytes.equals(computer.read(file)));
      expect(differing.map(([file]) => file)).toEqual([]);
    });

    await test.step('a package from the terminal and a new asset reach the preview', async () => {
      await sheet.getByRole('textbox', { name: 'Terminal' }).focus();
      await page.keyboard.type('npm install diff\n');
      await expect(sheet).toContainText('added 1 package');
      await page.keyboard.press('Escape');
      await page.keyboard.press('Tab');
      await expect(sheet.getByRole('textbox', { name: 'Terminal' })).not.toBeFocused();

      await playground.write(`import { diffChars } from 'diff';
const model = await (await fetch('assets/quail.glb')).text();
console.log(diffChars('cat', 'cut').length, model.slice(0, 4));`);
      await expect(preview).toHaveText('4 glTF');
      const { files } = await download(page);
      expect(files.get('public/assets/quail.glb')).toEqual(
        computer.read('public/assets/quail.glb'),
      );
      expect(JSON.parse(String(files.get('package.json'))).dependencies.diff).toMatch(/^\^\d/);
    });

    await test.step('closing and opening again needs no second boot', async () => {
      await press(page, 'Close the project');
      await expect(page.getByTitle('Project preview')).toHaveCount(0);
      await expectRunnerWorks(playground, 'again');
      await press(page, 'Open as project');
      await expect(preview).toHaveText('again');
      expect(standIn.boots).toEqual(['require-corp']);
    });
  });

  test('with files from a link, each failure is named and nothing runs unasked', async ({
    playground,
    page,
    context,
    computer,
    standIn,
  }) => {
    const sheet = sheetOf(page);
    const status = sheet.getByRole('status');
    const text = "import 'no-such-package';";
    const link = encodeLink({ output: 'console', files: [{ name: 'main.ts', text }] });
    const gate = Promise.withResolvers();
    standIn.gate = gate.promise;
    await page.clock.install();
    await page.goto(`playground/#${(link as { fragment: string }).fragment}`);
    await expect(playground.editor).toBeVisible();

    await test.step('neither Download nor the notice runs them', async () => {
      expect(String((await download(page)).files.get('src/main.ts'))).toBe(text);
      await press(page, 'Open as project');
      await expect(sheet).toContainText('These files came from a link.');
      await playground.expectState('idle');
      await expect(playground.log).toBeEmpty();
    });

    await test.step('no network', async () => {
      await context.setOffline(true);
      await press(page, 'Start the project');
      await expect(status).toContainText('You are offline');
      await expectRunnerWorks(playground, 'offline');
      await context.setOffline(false);
    });

    await test.step('a boot that never settles', async () => {
      await press(page, 'Open as project');
      await press(page, 'Try again');
      await expect.poll(() => standIn.boots).toHaveLength(1);
      await page.clock.fastForward(45_000);
      await expect(status).toContainText('StackBlitz did not answer within 45 seconds');
      await expectRunnerWorks(playground, 'blocked');
      expect(existsSync(path.join(computer.folder, 'package.json'))).toBe(false);
    });

    await test.step('a failed install', async () => {
      gate.resolve();
      await playground.write(text);
      await press(page, 'Open as project');
      await press(page, 'Try again');
      await expect(status).toContainText('npm has no package named no-such-package.');
      await expect(sheet).toContainText('npm error code E404');
      await expectRunnerWorks(playground, 'uninstalled');
      expect(standIn.boots).toHaveLength(1);
    });

    await test.step('an edit waits for the reader to ask', async () => {
      const mounted = () => String(computer.read('src/main.ts'));
      await expect.poll(mounted).toContain('uninstalled');
      await playground.write("console.log('edited');");
      await page.clock.fastForward(1000);
      // Download asks the container after any write that the edit might have set off.
      await download(page);
      expect(mounted()).toContain('uninstalled');
      await playground.run();
      await expect.poll(mounted).toContain('edited');
    });
  });
});
