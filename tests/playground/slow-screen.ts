import { launchOptions } from '../../scripts/chromium.ts';
import { test as base } from './playground-page.ts';

const options = launchOptions({ webgpu: true });

/** Runs in each frame: the program's gets at most ten animation frames a second. */
function limitFrameRate() {
  if (window === top) return;
  // Taken now, because the frame wraps both and would count this wait as the program's.
  const [request, delay] = [requestAnimationFrame, setTimeout];
  window.requestAnimationFrame = (callback) => delay(() => request(callback), 100);
}

/**
 * The playground on a screen of half the density and a sixth of the rate. At full speed a running
 * canvas takes every core for as long as the test lasts. The layout is the same.
 */
export const test = base.extend({
  launchOptions: { ...options, args: [...options.args!, '--force-device-scale-factor=0.5'] },
  page: async ({ page }, use) => {
    await page.addInitScript(limitFrameRate);
    await use(page);
  },
});
