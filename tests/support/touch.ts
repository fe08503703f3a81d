import type { Page } from '@playwright/test';

type Point = [x: number, y: number];

const STEPS = 10;

/** Drags real fingers together, each from its first point to its second, and lifts them. */
export async function swipe(page: Page, ...fingers: [from: Point, to: Point][]) {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= STEPS; step++) {
    const touchPoints = fingers.map(([[x, y], [endX, endY]], id) => ({
      id,
      x: x + ((endX - x) * step) / STEPS,
      y: y + ((endY - y) * step) / STEPS,
    }));
    const type = step === 0 ? 'touchStart' : 'touchMove';
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await session.detach();
}
