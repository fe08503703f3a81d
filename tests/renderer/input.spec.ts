import { expect, test } from './scene.ts';

/** Runs a frame, and returns what the input resources then say. */
const read = ({ app, world, Keys, LogicalKeys, Mouse, Touches, Typing, PrimaryWindow }) => {
  app.update(1 / 60);
  const [keys, mouse, touches] = [Keys, Mouse, Touches].map((type) => world.resource(type));
  const pair = (vector) => vector && [vector.x, vector.y];
  return {
    keys: keys.held,
    logical: world.resource(LogicalKeys).held,
    tapped: keys.justPressed('Space') && keys.justReleased('Space'),
    buttons: mouse.held,
    clicked: mouse.justPressed('left'),
    at: pair(mouse.position),
    moved: pair(mouse.delta),
    wheel: pair(mouse.wheel),
    fingers: touches.held.map(({ position }) => pair(position)),
    ...world.resource(Typing).toJSON(),
    ...world.resource(PrimaryWindow).toJSON(),
  };
};

test('a canvas in a page takes keys while it has focus, and a drag past its edge', async ({
  scene,
  page,
}) => {
  await page.evaluate(() => {
    document.body.innerHTML = `<canvas id="game" style="display: block; margin: 10px; border: 5px solid;
      width: 50px; height: 40px"></canvas><input style="width: 50px"><div style="height: 999px">`;
    addEventListener('keydown', (event) => (window.prevented = event.defaultPrevented));
  });
  await scene.start('#game');
  const frame = () => scene.run(read);
  await frame();
  await page.keyboard.press('KeyA');
  expect(await frame()).toMatchObject({ text: '', isFocused: false });

  await page.mouse.click(20, 25);
  await page.keyboard.press('Space');
  expect(await page.evaluate(() => window.prevented), 'Space was asked about').toBe(true);
  await page.keyboard.down('Shift');
  await page.keyboard.down('KeyW');
  expect(await frame()).toMatchObject({
    ...{ keys: ['ShiftLeft', 'KeyW'], logical: ['Shift', 'w'], tapped: true, text: ' W' },
    ...{ clicked: true, buttons: [], at: [5, 10], isFocused: true },
  });

  await page.mouse.down();
  await page.mouse.down({ button: 'middle' });
  await page.mouse.wheel(0, 30);
  await expect.poll(async () => (await frame()).wheel.some(Boolean)).toBe(true);
  await page.mouse.move(90, 25);
  expect(await frame()).toMatchObject({
    buttons: ['left', 'middle'],
    at: [75, 10],
    moved: [70, 0],
  });
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await frame()).toMatchObject({ keys: [], logical: [], buttons: [] });
  await page.mouse.up();
  await page.mouse.up({ button: 'middle' });
  await page.keyboard.up('Shift');
  await page.mouse.click(20, 25);
  await page.keyboard.down('KeyD');
  await page.locator('input').click();
  await page.keyboard.type('x');
  expect(await frame()).toMatchObject({ keys: [], text: 'd', at: undefined, isFocused: false });
});

test('an input method, fingers, a gamepad and pointer lock', async ({ scene, page }) => {
  await scene.start();
  const frame = () => scene.run(read);
  const browser = await page.context().newCDPSession(page);
  await scene.run(({ world, Typing }) => world.insertResource(Typing({ enabled: true })));
  await frame();
  await browser.send('Input.imeSetComposition', {
    text: 'にほ',
    selectionStart: 2,
    selectionEnd: 2,
  });
  expect(await frame()).toMatchObject({ text: '', draft: 'にほ' });
  await browser.send('Input.insertText', { text: '日本' });
  await page.keyboard.type('a');
  await page.keyboard.down('Enter');
  expect(await frame()).toMatchObject({ text: '日本a', draft: '', keys: ['Enter'] });
  await page.keyboard.up('Enter');
  await scene.run(({ world, Typing }) => world.insertResource(Typing({})));
  await frame();
  await expect(page.locator('textarea')).toHaveCount(0);

  await scene.run(({ world, system, Touches, Gamepads }) => {
    world.runSystem(system('take', { touches: Touches, gamepads: Gamepads }, () => {}));
    const buttons = [{ value: 1 }];
    navigator.getGamepads = () => [
      null,
      { connected: true, index: 1, id: 'Pad', axes: [1, 0], buttons },
    ];
  });
  await frame();
  const pad = ({ world, Gamepads }) =>
    world.resource(Gamepads).connected.map(({ held, leftStick }) => [held, leftStick.x]);
  expect(await scene.run(pad)).toEqual([[['south'], 1]]);
  const touch = (type, ...places) =>
    browser.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map(([x, y], id) => ({ x, y, id })),
    });
  await touch('touchStart', [10, 10], [80, 80]);
  await touch('touchMove', [10, 50], [80, 40]);
  await expect
    .poll(async () => (await frame()).fingers)
    .toEqual([
      [10, 50],
      [80, 40],
    ]);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect([(await frame()).fingers, await scene.run(pad)]).toEqual([[], [[[], 0]]]);
  await touch('touchEnd');

  await page.mouse.click(20, 20);
  await scene.run(
    ({ world, mut, PrimaryWindow }) => (world.resource(mut(PrimaryWindow)).pointerLock = true),
  );
  await expect.poll(async () => (await frame()).isPointerLocked).toBe(true);
  await page.mouse.move(30, 20);
  expect(await frame()).toMatchObject({ at: [50, 50] });
  await page.evaluate(() => document.exitPointerLock());
  await expect.poll(frame).toMatchObject({ pointerLock: false, isPointerLocked: false });
});
