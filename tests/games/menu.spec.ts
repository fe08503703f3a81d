import { expect, test } from '../support/stepped-example.ts';

test('the menus set up a round, which is played, paused, lost and started again', async ({
  example,
}) => {
  const { page, frame } = example;
  const button = (name) => frame.getByRole('button', { name, exact: true });
  const text = (words) => frame.getByText(words, { exact: true });
  // A screen changes in the frame after the one that asks.
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await example.step(key === 'Escape' ? 2 : 1, 10);
    }
  };
  const tap = async (name) => {
    await button(name).tap();
    await example.step(1, 10);
  };
  const playUntil = async (locator) => {
    for (let frames = 0; frames < 60 && !(await locator.isVisible()); frames++)
      await example.step(1, 250);
    await expect(locator).toBeVisible();
  };

  await test.step('the splash gives way to the title', async () => {
    await example.open('games/menu', { width: 240, height: 150 });
    await expect(text('Made with Covey')).toBeVisible();
    await playUntil(button('Play'));
    await expect(button('Play')).toBeFocused();
  });

  await test.step('the keyboard alone changes the settings', async () => {
    await press('ArrowDown', 'Enter');
    await press('End', 'ArrowDown', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'Space');
    await expect(frame.getByRole('slider', { name: 'Speed 2.0' })).toHaveValue('2');
    await expect(frame.getByRole('slider', { name: 'Lives 1' })).toHaveValue('1');
    await expect(frame.getByRole('checkbox', { name: 'Sound' })).not.toBeChecked();
    await press('Escape', 'Enter');
    await expect(text('Lives 1')).toBeVisible();
    await expect(text('Score 0')).toBeVisible();
  });

  await test.step('a hop reaches the first gold, sooner than it could at normal speed', async () => {
    await press('Space');
    await example.step(3, 250);
    await expect(text('Score 1')).toBeVisible();
  });

  await test.step('a pause holds the round', async () => {
    await press('Escape');
    await expect(button('Resume')).toBeFocused();
    await example.step(3, 250);
    await press('Enter');
    await expect(text('Score 1')).toBeVisible();
  });

  await test.step('a rock takes the only life', async () => {
    await playUntil(text('New best!'));
    await expect(frame.getByText(/^You scored ([3-9]|\d\d)\. Best: \1$/)).toBeVisible();
  });

  await test.step('a finger starts again and hops, but not through a button', async () => {
    await tap('Play again');
    await expect(text('Score 0')).toBeVisible();
    await expect(text('Lives 1')).toBeVisible();
    await page.touchscreen.tap(120, 75);
    await example.step(1, 10);
    await tap('Pause');
    await tap('Resume');
    await example.step(3, 250);
    await expect(text('Score 1')).toBeVisible();
    await tap('Pause');
    await tap('Give up');
    await expect(text('Game over')).toBeVisible();
    await tap('Main menu');
    await expect(button('Settings')).toBeVisible();
  });
});
