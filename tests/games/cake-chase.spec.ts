import { expect, test } from '../support/stepped-example.ts';

const SIZE = { width: 160, height: 100 };

test('cake chase is played with keys and a finger to a score, the end and a restart', async ({
  example,
}) => {
  const { page, frame } = example;
  const tally = () => frame.getByText(/^Cakes/).textContent();
  const shows = (text) => frame.getByText(text).isVisible();
  const FRESH = /Cakes 0\/20 .* Missed 0\/3 .* Score 0$/;
  const ONE_EATEN = /Cakes 1\/20 .* Missed 0\/3 .* Score 1\d\d$/;

  await example.open('games/cake-chase', SIZE);
  await example.step(4, 250);
  expect(await shows('Cake chase')).toBe(true);
  expect(await tally()).toMatch(ONE_EATEN);

  // The first cake is always two tiles to the right.
  await test.step('Space starts, and a press in mid-air is kept for the landing', async () => {
    await page.keyboard.press('Space');
    await example.step(2);
    expect(await shows('Cake chase')).toBe(false);
    await page.keyboard.press('ArrowRight');
    await example.step(1, 100);
    await page.keyboard.press('KeyD');
    await example.step(1, 250);
    expect(await tally()).toMatch(FRESH);
    await example.step(1, 250);
    expect(await tally()).toMatch(ONE_EATEN);
  });

  await test.step('three missed cakes end it', async () => {
    for (let seconds = 0; seconds < 20 && !(await shows('Still hungry')); seconds++)
      await example.step(4, 250);
    expect(await tally()).toMatch(/Missed 3\/3/);
    expect(await shows(/^You ate 1 of 20, for 1\d\d points$/)).toBe(true);
  });

  await test.step('a finger restarts, and steers', async () => {
    const { x, y, width, height } = await frame
      .getByRole('button', { name: 'Again' })
      .boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await example.step(2, 250);
    expect(await shows('Still hungry')).toBe(false);
    expect(await tally()).toMatch(FRESH);
    for (let hops = 0; hops < 2; hops++) {
      await page.touchscreen.tap(150, 55);
      await example.step(1, 250);
    }
    expect(await tally()).toMatch(ONE_EATEN);
  });
});
