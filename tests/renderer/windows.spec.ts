import { expect, test } from './scene.ts';

test('a second window has its own cameras, UI, input, scale and transparency', async ({
  scene,
  page,
}) => {
  await page.evaluate(() => {
    document.body.style.background = '#0000ff';
    document.body.innerHTML = `<canvas id="a" style="float: left; width: 50px; height: 100px"></canvas
      ><canvas id="b" style="float: left; width: 50px; height: 100px"></canvas>`;
  });
  const before = await page.locator('#b').evaluate((canvas) => canvas.cloneNode().style.cssText);
  await scene.start('#a');
  const shot = await scene.frame(({ world, kept, Camera, Camera2d, Color, ...c }) => {
    const window = world.spawn(
      c.Window({ canvas: '#b', transparent: true, scaleFactor: 0.5, cursor: 'grab' }),
    );
    world.spawn(Camera2d, Camera({ clearColor: Color.hex('#f00') }));
    world.spawn(
      Camera2d,
      Camera({ window, clearColor: Color.TRANSPARENT }),
      c.Viewport({ height: 0.8 }),
    );
    world.spawn(c.Sprite({ size: new c.Vec2(20, 20), color: Color.hex('#80808080') }));
    world.spawn(c.Node({ window, width: 10, height: 10, background: Color.WHITE }));
    kept.window = window;
    kept.png = world.resource(c.Readback).screenshot();
  });
  expect([shot.hex(5, 5), shot.hex(55, 5), shot.hex(95, 5), shot.hex(75, 95)]).toEqual([
    ...['#ff0000', '#ffffff', '#0000ff', '#0000ff'],
  ]);
  // Half grey over blue, as CSS would blend it.
  shot
    .rgb(75, 40)
    .forEach((value, at) => expect(Math.abs(value - [64, 64, 191][at])).toBeLessThan(3));
  await expect(page.locator('#b')).toHaveCSS('cursor', 'grab');
  await expect(page.locator('#b')).toHaveJSProperty('width', 25);
  expect(
    await scene.run(async ({ kept }) => {
      const bitmap = await createImageBitmap(await kept.png);
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      return [bitmap.width, ...context.getImageData(0, 0, 1, 1).data];
    }),
  ).toEqual([50, 255, 0, 0, 255]);

  await page.mouse.move(80, 50);
  expect(
    await scene.run(({ app, world, kept, Mouse }) => {
      app.update(0);
      const { window, position } = world.resource(Mouse);
      return [window === kept.window, position.x];
    }),
  ).toEqual([true, 30]);

  const set = (settings) =>
    scene.run(({ app, world, kept, mut, Window }, settings) => {
      Object.assign(world.get(kept.window, mut(Window)), settings);
      app.update(0);
      return world.get(kept.window, Window).toJSON();
    }, settings);
  expect(await set({ size: { x: 40, y: 30 } })).toMatchObject({
    width: 40,
    height: 30,
    pixelRatio: 0.5,
  });
  await page.mouse.click(70, 20);
  await set({ fullscreen: true });
  await expect.poll(() => set({})).toMatchObject({ isFullscreen: true, isFocused: true });
  await expect(page.locator(':fullscreen .node')).toBeVisible();
  expect((await set({})).width).toBe(await page.evaluate(() => innerWidth));
  await page.evaluate(() => document.exitFullscreen());
  await expect
    .poll(() => set({}))
    .toMatchObject({ fullscreen: false, isFullscreen: false, width: 40 });

  await scene.frame(({ world, kept }) => world.despawn(kept.window));
  expect(
    await page
      .locator('body > #b')
      .evaluate((canvas) => [canvas.getAttributeNames(), canvas.style.cssText]),
  ).toEqual([['id', 'style'], before]);
  await expect(page.locator('.node')).toHaveCount(0);
  await expect(
    scene.frame(({ world, Window }) => world.spawn(Window({ canvas: '#a' }))),
  ).rejects.toThrow(/Two windows/);
});

test('a reactive app sleeps until it is wanted, and disposing of it leaves nothing', async ({
  scene: { page },
}) => {
  const browser = await page.context().newCDPSession(page);
  const listeners = async () => {
    const found = [];
    for (const expression of ['window', 'document', 'game']) {
      const { objectId } = (await browser.send('Runtime.evaluate', { expression })).result;
      const { listeners } = await browser.send('DOMDebugger.getEventListeners', { objectId });
      found.push(...listeners.map(({ type }) => `${expression} ${type}`));
    }
    return found;
  };
  await page.evaluate(
    () => (document.body.innerHTML = '<canvas id="game" width="90" height="90"></canvas>'),
  );
  await page.locator('canvas').click();
  const [markup, others] = [await page.locator('body').innerHTML(), await listeners()];

  await page.evaluate(async () => {
    const c = window.covey;
    const request = requestAnimationFrame;
    const state = (window.state = { frames: 0, asked: 0, served: 0 });
    window.requestAnimationFrame = (run) => (
      state.asked++,
      request((now) => (state.served++, run(now)))
    );
    const app = (window.app = new c.App());
    app.addPlugins(c.DefaultPlugins.with(c.windowPlugin({ canvas: '#game' })), c.OrbitPlugin);
    const setup = c.system('setup', { world: c.World, gamepads: c.Gamepads }, ({ world }) => {
      world.resource(c.mut(c.Redraw)).mode = 'reactive';
      world.insertResource(c.Typing({ enabled: true }));
      world.spawn(c.Camera2d);
      world.spawn(c.Button, c.Text('Go'));
      world.spawn(c.Window);
    });
    const count = c.system('count', { world: c.World }, () => void state.frames++);
    const watch = c.system(
      'watch',
      { view: c.RenderView },
      ({ view }) => void (state.lost = view.device.lost),
    );
    app.world.spawn(c.Camera({ order: -1 }), c.RenderGraph({ start: [watch] }));
    const hang = () => new Promise(() => {});
    app.world.resource(c.Tasks).spawn('hang', ({ compute }) => compute(hang));
    window.ended = app.addSystems(c.Startup, setup).addSystems(c.Update, count).run();
  });
  const asleep = async (least) => {
    const isAsleep = (least) => state.frames >= least && state.asked === state.served;
    await expect.poll(() => page.evaluate(isAsleep, least), `${least} frames`).toBe(true);
    return page.evaluate(() => state.frames);
  };
  let frames = await asleep(2);
  await page.evaluate(() => app.world.resource(covey.Redraw).request());
  expect(await asleep(frames + 1)).toBe(frames + 1);
  for (const rouse of [
    () => page.locator('#game').focus(),
    () => page.keyboard.press('KeyA'),
    () => page.mouse.move(60, 70),
    () => page.evaluate(() => (game.style.width = '80px')),
    () =>
      page.evaluate(
        () => void app.world.resource(covey.AssetServer).load(covey.Images, 'assets/bird.png'),
      ),
  ]) {
    frames = await asleep(0);
    await rouse();
    await asleep(frames + 2);
  }
  await page.evaluate(() => game.removeAttribute('style'));
  expect((await listeners()).length).toBeGreaterThan(others.length + 20);
  expect(page.workers()).toHaveLength(1);

  await asleep(0);
  expect(
    await page.evaluate(
      async () => (await app.dispose(), [await ended, (await state.lost).reason]),
    ),
  ).toEqual([0, 'destroyed']);
  expect((await page.locator('body').innerHTML()).replace(' style=""', '')).toBe(markup);
  expect(await listeners()).toEqual(others);
  await expect.poll(() => page.workers().length).toBe(0);
});
