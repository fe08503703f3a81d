import { swipe } from '../support/touch.ts';
import { expect, test } from './scene.ts';

test.use({ hasTouch: true });

test.beforeEach(async ({ scene, page }) => {
  await page.evaluate(() => {
    document.body.innerHTML =
      '<canvas style="display: block; width: 100px; height: 100px; touch-action: pan-y;"></canvas>' +
      '<div style="height: 300px"></div>';
  });
  await scene.start('canvas', 'OrbitPlugin');
  await scene.run(({ world, kept, Camera3d, OrbitController, Transform }) => {
    const controller = OrbitController({ damping: 0 });
    kept.camera = world.spawn(Camera3d, controller, Transform.fromXyz(0, 0, 10));
  });
});

/** Steps frames until the camera is here, since the browser delivers input when it likes. */
async function expectAt(scene, ...position: number[]) {
  const read = ({ app, world, kept, Transform }) => {
    app.update(1 / 60);
    const { x, y, z } = world.get(kept.camera, Transform).translation;
    return [x, y, z];
  };
  await expect.poll(() => scene.run(read)).toEqual(position.map((part) => expect.closeTo(part, 2)));
}

async function drag(page, button: string, x: number, y: number) {
  await page.mouse.move(50, 50);
  await page.mouse.down({ button });
  await page.mouse.move(50 + x, 50 + y, { steps: 3 });
  await page.mouse.up({ button });
}

/** World units in a pixel, ten units from the camera. */
const PIXEL = (20 * Math.tan(Math.PI / 8)) / 100;

test('a drag orbits, even past the edge of the canvas, and hovering does not', async ({
  scene,
  page,
}) => {
  await page.setViewportSize({ width: 200, height: 100 });
  await drag(page, 'left', 100, 0);
  await page.mouse.move(20, 20);
  await expectAt(scene, 0, 0, -10);
  await drag(page, 'left', 0, 25);
  await expectAt(scene, 0, 10 * Math.SQRT1_2, -10 * Math.SQRT1_2);
  expect(await scene.run(({ app }) => app.ambiguities())).toEqual([]);
});

test('a right drag or Shift+drag carries the scene with the pointer', async ({ scene, page }) => {
  const before = await scene.frame(({ world, meshes, Mesh3d, sphere }) => {
    world.spawn(Mesh3d(meshes.add(sphere(0.3))));
    addEventListener('contextmenu', (event) => (window.hasMenu = !event.defaultPrevented));
  });
  const backdrop = before.hex(5, 5);
  expect(before.hex(50, 50)).not.toBe(backdrop);
  await drag(page, 'right', 30, 0);
  await page.keyboard.down('Shift');
  await drag(page, 'left', 0, -20);
  await expectAt(scene, -30 * PIXEL, -20 * PIXEL, 10);
  const after = await scene.frame();
  expect(after.hex(50, 50)).toBe(backdrop);
  expect(after.hex(80, 30)).not.toBe(backdrop);
  expect(await page.evaluate('hasMenu')).toBe(false);
});

test('the wheel and a middle drag zoom, and the page stays still', async ({ scene, page }) => {
  await page.mouse.move(50, 50);
  await page.mouse.wheel(0, 120);
  await expectAt(scene, 0, 0, 10 * Math.exp(0.2));
  await drag(page, 'middle', 0, -40);
  await expectAt(scene, 0, 0, 10);
  expect(await page.evaluate('scrollY')).toBe(0);
});

test('a controller that is off leaves the wheel to the page', async ({ scene, page }) => {
  await scene.run(({ world, kept, mut, OrbitController }) => {
    world.get(kept.camera, mut(OrbitController)).enabled = false;
  });
  await page.mouse.move(50, 50);
  await page.mouse.wheel(0, 20);
  await expect.poll(() => page.evaluate('scrollY')).toBe(20);
});

test('one finger orbits, and two pan and pinch', async ({ scene, page }) => {
  await swipe(page, [
    [50, 75],
    [50, 25],
  ]);
  await expectAt(scene, 0, -10, 0);
  await swipe(page, [
    [50, 25],
    [50, 75],
  ]);
  await expectAt(scene, 0, 0, 10);
  await swipe(
    page,
    [
      [30, 70],
      [30, 30],
    ],
    [
      [70, 70],
      [70, 30],
    ],
  );
  await expectAt(scene, 0, -40 * PIXEL, 10);
  await swipe(
    page,
    [
      [30, 50],
      [10, 50],
    ],
    [
      [70, 50],
      [90, 50],
    ],
  );
  await expectAt(scene, 0, -40 * PIXEL, 5);
  expect(await page.evaluate('scrollY')).toBe(0);
});

test('keys work once the canvas has focus', async ({ scene, page }) => {
  await page.keyboard.press('+');
  await page.keyboard.press('Tab');
  for (const key of ['Alt+-', '-', '-', '+']) await page.keyboard.press(key);
  const distance = 10 * Math.exp(0.15);
  await expectAt(scene, 0, 0, distance);
  for (let press = 0; press < 12; press++) await page.keyboard.press('ArrowRight');
  await expectAt(scene, distance, 0, 0);
  await page.keyboard.press('Shift+ArrowDown');
  await expectAt(scene, distance, (-100 / 24) * PIXEL * (distance / 10), 0);
  expect(await page.evaluate('scrollY')).toBe(0);
});

test('ending the app leaves no listener, style or attribute on the canvas', async ({
  scene,
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', {
    expression: "document.querySelector('canvas')",
  });
  const traces = async () => ({
    ...(await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })),
    ...(await page.locator('canvas').evaluate((canvas) => ({
      touchAction: canvas.style.touchAction,
      tabIndex: canvas.getAttribute('tabindex'),
    }))),
  });
  const running = await traces();
  expect(running).toMatchObject({ touchAction: 'none', tabIndex: '0' });
  expect(running.listeners).not.toEqual([]);
  await scene.run(({ stop, ended }) => (stop(), ended));
  expect(await traces()).toEqual({ listeners: [], touchAction: 'pan-y', tabIndex: null });
});
