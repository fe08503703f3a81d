// What the playground's sandboxed frame could take away. The engine's own handling of input is
// tested in renderer/input.spec.ts.

import { expect, test } from './support/stepped-example.ts';

const SIZE = { width: 160, height: 100 };

test('the sandboxed frame gets pointer lock, gamepads and composed text', async ({
  example,
  page,
}) => {
  const inFrame = (action) => example.frame.locator('canvas').evaluate(action);
  const stepUntilShown = (text) =>
    expect(async () => {
      await example.step();
      expect(await example.frame.getByText(text).count()).toBe(1);
    }).toPass({ intervals: [0] });

  await test.step('pointer lock', async () => {
    await example.open('input/pointer-lock', SIZE);
    await page.mouse.click(80, 30);
    await stepUntilShown('Esc lets go');
    await inFrame(() => document.exitPointerLock());
    await stepUntilShown('Click to take the mouse');
  });

  await test.step('gamepads', async () => {
    await example.open('input/gamepad', SIZE);
    await inFrame(() => {
      // The browser's own list throws in a frame that may not read it.
      const real = navigator.getGamepads();
      const pad = { connected: true, index: real.length, id: 'Pad', axes: [], buttons: [] };
      navigator.getGamepads = () => [...real, pad];
    });
    await stepUntilShown('sticks look');
  });

  await test.step('text', async () => {
    await example.open('input/text', SIZE);
    const browser = await page.context().newCDPSession(page);
    await page.mouse.click(80, 30);
    await page.keyboard.type('Hi ');
    await browser.send('Input.imeSetComposition', {
      text: 'にほ',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await stepUntilShown(/^にほ$/);
    await browser.send('Input.insertText', { text: '日本' });
    await stepUntilShown(/^Hi 日本$/);
    await expect(example.frame.getByText('にほ')).toHaveCount(0);
  });
});
