import { swipe } from '../support/touch.ts';
import { CANVAS_EXAMPLE, expect } from './playground-page.ts';
import { test } from './slow-screen.ts';

/** An orbiting camera, in a program that does its best to keep every touch. */
const ORBIT = `import * as covey from 'covey';
const { App, Camera3d, DefaultPlugins, OrbitController, OrbitPlugin, Transform } = covey;
document.head.appendChild(document.createElement('style')).textContent =
  ':root, :root body, :root body canvas { touch-action: none !important }';
addEventListener('touchmove', (event) => event.preventDefault(), { passive: false });
const app = new App().addPlugins(DefaultPlugins, OrbitPlugin);
const camera = app.world.spawn(Camera3d, OrbitController, Transform.fromXyz(0, 0, 10));
window.position = () => app.world.get(camera, Transform).translation.toJSON();
await app.run();`;

const START = { x: 0, y: 0, z: 10 };

test.use({ hasTouch: true });

test.beforeEach(async ({ playground, page }) => {
  await playground.open(CANVAS_EXAMPLE);
  await playground.run(ORBIT);
  const isLoaded = () => playground.frame()?.evaluate("'position' in window");
  await expect.poll(() => isLoaded()?.catch(() => false)).toBe(true);
  await playground.expectState('running');
  await page.evaluate(() => (document.body.style.paddingBottom = '100vh'));
  await playground.runner.hover();
});

/** Where the camera is once a few more frames have run. */
async function position(playground) {
  return playground.frame().evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return window.position();
  });
}

async function centre(playground) {
  const { x, y, width, height } = await playground.runner.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the wheel scrolls the page, and with Ctrl zooms the camera', async ({ playground, page }) => {
  const before = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(before + 40);
  expect(await position(playground)).toEqual(START);

  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -10);
  await expect.poll(async () => (await position(playground)).z).toBeCloseTo(10 * Math.exp(-0.1));
  expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([before + 40, 1]);
});

test('one finger moving up scrolls the page and not the camera', async ({ playground, page }) => {
  const [x, y] = await centre(playground);
  const before = await page.evaluate(() => scrollY);
  await swipe(page, [
    [x, y],
    [x, y - 60],
  ]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
  expect(await position(playground)).toEqual(START);
});

test('sideways drags and two-finger gestures reach the program', async ({ playground, page }) => {
  const [x, y] = await centre(playground);
  const before = await page.evaluate(() => scrollY);
  await swipe(
    page,
    [
      [x - 40, y],
      [x - 80, y],
    ],
    [
      [x + 40, y],
      [x + 80, y],
    ],
  );
  await expect.poll(async () => (await position(playground)).z).toBeCloseTo(5, 1);
  await swipe(
    page,
    [
      [x - 40, y],
      [x - 40, y - 100],
    ],
    [
      [x + 40, y],
      [x + 40, y - 100],
    ],
  );
  await expect.poll(async () => (await position(playground)).y).toBeLessThan(-0.5);
  await swipe(page, [
    [x, y],
    [x - 120, y],
  ]);
  await expect.poll(async () => (await position(playground)).x).toBeGreaterThan(2);
  expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([before, 1]);
});
