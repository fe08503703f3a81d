import { PNG } from 'pngjs';
import { expect } from './playground-page.ts';
import { test } from './slow-screen.ts';

test.use({ cached: true, viewport: { width: 420, height: 420 } });

test('the 2D and 3D starters draw', async ({ playground, page }) => {
  await page.goto('playground/');
  for (const title of ['2D', '3D']) {
    const link = page.getByRole('link', { name: title, exact: true });
    if (title !== '2D') await link.click();
    await expect(link).toHaveAttribute('aria-current', 'true');
    await playground.expectState('running');
    await playground.button('Pause').click();
    const { data } = PNG.sync.read(
      await page.screenshot({ clip: (await playground.runner.boundingBox())! }),
    );
    // Both are yellow in the middle and blue at the rim.
    let [yellow, blue] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 1] > data[at + 2] + 80) yellow++;
      if (data[at + 2] > data[at] + 80) blue++;
    }
    expect(Math.min(yellow, blue), title).toBeGreaterThan(40);
    await expect(playground.log).toBeEmpty();
  }
});
