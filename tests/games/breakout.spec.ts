import { expect, test } from '../support/stepped-example.ts';
import { swipe } from '../support/touch.ts';

const SIZE = { width: 240, height: 150 };

test('breakout is played with keys and a finger to a score, the end and a restart', async ({
  example,
}) => {
  const { page, frame } = example;
  const shows = (text) => frame.getByText(text).isVisible();
  const playUntil = async (text) => {
    for (let frames = 0; frames < 16 && !(await shows(text)); frames++) await example.step(1, 250);
    expect(await shows(text), `"${text}" shows`).toBe(true);
  };
  const tap = (x) => page.touchscreen.tap(x, 130);

  await example.open('games/breakout', SIZE);
  expect(await shows('Space or tap to play')).toBe(true);
  await playUntil(/^Score [1-9]/);

  await test.step('Space starts a fresh game, whose ball waits', async () => {
    await page.keyboard.press('Space');
    await example.step(2, 250);
    expect(await shows('Breakout')).toBe(false);
    for (const text of ['Score 0', 'Level 1 of 3', 'Lives 3', 'Space or tap to serve'])
      expect(await shows(text), text).toBe(true);
  });

  // A serve from the left wall comes down some 230 units to its right, after about 1.8 s.
  await test.step('the arrows bring the paddle under the ball', async () => {
    await page.keyboard.down('ArrowLeft');
    await example.step(5, 250);
    await page.keyboard.up('ArrowLeft');
    await page.keyboard.press('Space');
    await playUntil('Score 10');
    await page.keyboard.down('ArrowRight');
    await example.step(2, 160);
    await page.keyboard.up('ArrowRight');
    await playUntil('Score 20');
    expect(await shows('Lives 3')).toBe(true);
  });

  await test.step('a finger takes it away, and serves', async () => {
    await swipe(page, [
      [120, 130],
      [2, 130],
    ]);
    await playUntil('Lives 2');
    await tap(2);
    await playUntil('Lives 1');
    await tap(2);
    await playUntil('Game over');
    const score = (await frame.getByText(/^Score/).textContent()).split(' ')[1];
    expect(await shows(`You scored ${score}. Your best is ${score}.`)).toBe(true);
  });

  await test.step('a tap on the banner restarts', async () => {
    await page.touchscreen.tap(120, 95);
    await example.step(2);
    expect(await shows('Game over')).toBe(false);
    for (const text of ['Score 0', 'Lives 3', 'Space or tap to serve'])
      expect(await shows(text), text).toBe(true);
  });
});
