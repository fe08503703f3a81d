import { launchOptions } from '../../scripts/chromium.ts';
import { CANVAS_EXAMPLE, CONSOLE_EXAMPLE, expect, test } from './playground-page.ts';

test.use({ launchOptions: launchOptions({ webgpu: false }) });

for (const lacking of ['an adapter', 'the API']) {
  test(`without ${lacking} the page says so and keeps the rest`, async ({ playground, page }) => {
    if (lacking === 'the API') {
      await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'gpu'));
    }
    await playground.open(CANVAS_EXAMPLE);
    await playground.expectState('unsupported');
    await expect(playground.runner).toContainText('WebGPU is not available');
    await expect(playground.thumbnail).toBeVisible();
    await expect(page.getByRole('heading', { name: 'Try it' })).toBeVisible();

    await playground.run();
    await expect(playground.log).toContainText('WebGPU');
    await playground.expectState('unsupported');
    await expect(playground.thumbnail).toBeVisible();

    await playground.open(CONSOLE_EXAMPLE);
    await playground.expectState('finished');
    await expect(playground.log).toHaveText('Hello, world!');
  });
}
