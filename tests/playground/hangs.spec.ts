import { launchOptions } from '../../scripts/chromium.ts';
import { holdBackLanguageService } from '../support/language-service.ts';
import { CONSOLE_EXAMPLE, consoleTest, expect, PlaygroundPage } from './playground-page.ts';
import { animation } from './programs.ts';
import { test } from './slow-screen.ts';

const HELD = 'Your edits were not started';

for (const host of ['plain', 'isolated'] as const) {
  test.describe(`on the ${host} host`, () => {
    test.use({ host });

    consoleTest('an endless loop can be stopped or replaced', async ({ playground }) => {
      await playground.open(CONSOLE_EXAMPLE);
      await playground.run("console.log('before'); while (true);");
      await expect(playground.log).toHaveText('before');
      await playground.button('Stop').click();
      await playground.expectState('idle');
      expect(playground.page.frames()).toHaveLength(1);

      // An unload listener makes the browser wait for the hung process before it ends it.
      await playground.run(
        "addEventListener('pagehide', () => {}); console.log('again'); while (true) await 0;",
      );
      await expect(playground.log).toHaveText('again');
      await playground.run("console.log('after');");
      await playground.expectState('finished');
      await expect(playground.log).toHaveText('after');
    });
  });
}

consoleTest('a long finite loop is left to finish', async ({ playground }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.run(
    "const end = Date.now() + 6000; while (Date.now() < end); console.log('done');",
  );
  await expect(playground.runner).toContainText('The program is busy');
  await playground.expectState('finished');
  await expect(playground.log).toHaveText('done');
  await expect(playground.runner.getByText('The program is busy')).toBeHidden();

  await playground.page.reload();
  await playground.expectState('running');
});

consoleTest(
  'an endless loop that logs neither floods nor freezes the page',
  async ({ playground }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run('for (let i = 0; ; i++) console.log(i);');
    await expect(playground.log).toContainText(/\d{6}/);
    await playground.button('Stop').click();
    await playground.expectState('idle');
    expect((await playground.lines()).length).toBeLessThanOrEqual(500);
  },
);

const HANGS = {
  'at once': 'while (true);',
  'on a later frame': animation({ eachFrame: 'if (frame === 20) while (true);' }),
};
for (const [when, source] of Object.entries(HANGS)) {
  test(`a draft that hung ${when} does not start by itself`, async ({ playground, page }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run(source);
    await expect(playground.runner).toContainText('The program is busy');
    for (let reloads = 0; reloads < 2; reloads++) {
      await page.reload();
      await expect(playground.runner).toContainText(HELD);
      await playground.expectState('idle');
      expect(page.frames()).toHaveLength(1);
    }
    await expect(playground.editor).toContainText('while (true)');

    await playground.run("console.log('mended');");
    await playground.expectState('finished');
    await page.reload();
    await expect(playground.log).toHaveText('mended');
  });
}

consoleTest(
  'a draft that was stopped while hung does not start by itself',
  async ({ playground }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run('while (true);');
    await playground.button('End it').click();
    await playground.page.reload();
    await expect(playground.runner).toContainText(HELD);
  },
);

consoleTest(
  'a healthy draft starts after a reload, and in a second tab',
  async ({ playground, context }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run("setInterval(() => console.log('alive'), 200);");
    await expect(playground.log).toContainText('alive');
    await playground.page.reload();
    await expect(playground.log).toContainText('alive');

    const second = new PlaygroundPage(await context.newPage());
    await second.open(CONSOLE_EXAMPLE);
    await expect(second.log).toContainText('alive');
  },
);

test("a hang is remembered where the frame shares the page's thread", async ({
  playwright,
  baseURL,
}) => {
  const options = launchOptions({ webgpu: false });
  options.args = [...options.args!, '--disable-site-isolation-trials'];
  const browser = await playwright.chromium.launch(options);
  try {
    const context = await browser.newContext({ baseURL });
    await holdBackLanguageService(context);
    const first = new PlaygroundPage(await context.newPage());
    await first.open(CONSOLE_EXAMPLE);
    await first.run(
      "onclick = () => { console.log('hanging'); while (true); }; setInterval(() => {}, 50);",
    );
    await first.expectState('running');
    const hanging = first.page.waitForEvent('console', (message) => message.text() === 'hanging');
    await first.frame().evaluate(() => void setTimeout(() => document.body.click(), 1000));
    await hanging;
    // Unless the page itself is stuck, this test proves nothing.
    await expect(first.page.waitForFunction('true', null, { timeout: 1000 })).rejects.toThrow();
    await first.page.close();

    const second = new PlaygroundPage(await context.newPage());
    await second.open(CONSOLE_EXAMPLE);
    await expect(second.runner).toContainText(HELD);
  } finally {
    await browser.close();
  }
});

consoleTest(
  'a syntax error after a healthy run is not taken for a hang',
  async ({ playground }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run("setInterval(() => console.log('alive'), 200);");
    await expect(playground.log).toContainText('alive');
    await playground.run('const = 1;');
    await playground.expectState('error');
    await playground.page.reload();
    await playground.expectState('error');
  },
);
