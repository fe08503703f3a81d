import { bundle } from '../../src/playground/runtime-plugin.ts';
import { expect, test as base } from '../support/index.ts';

let engine: Promise<{ code: string }[]> | undefined;

/** `open` shows a page that has the engine as `covey` and runs `script`. Complaints fail the test. */
export const test = base.extend<{
  open(script?: () => unknown): Promise<void>;
  complaints: string[];
}>({
  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
  open: async ({ page }, use) => {
    engine ??= bundle({ entry: 'engine/index.ts', formats: ['iife'], name: 'covey' });
    const [{ code }] = await engine;
    await page.route('**/covey.js', (route) => route.fulfill({ body: code }));
    await page.route('**/assets/*', (route) =>
      route.fulfill({ path: `public/assets/${route.request().url().split('/').at(-1)}` }),
    );
    await use(async (script = () => {}) => {
      // In the page's own markup, since Chromium counts anything that Playwright evaluates as a gesture.
      const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
        <script src="covey.js"></script><script>(${script})()</script>`;
      await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body }));
      await page.goto('blank');
    });
  },
});

export { expect };
