import { test as base, expect } from '@playwright/test';
import { bundle } from '../../src/playground/runtime-plugin.ts';
import { startStaticHost } from '../support/static-host.ts';
import { BLANK_PAGE, loadEngine, Scene, SIZE } from './scene.ts';

/**
 * For tests that only draw and look. Each has an app of its own, on one page and one device, so a
 * pipeline is compiled once. A failure starts a new worker, and so a new page.
 */
export const test = base.extend<{ scene: Scene }, { sharedScene: Scene }>({
  sharedScene: [
    async ({ browser }, use) => {
      const host = await startStaticHost({});
      const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
      const scene = new Scene(page);
      await page.route(
        ({ protocol, href }) => protocol.startsWith('http') && !href.startsWith(host.url),
        (route) => (scene.complaints.push(route.request().url()), route.abort()),
      );
      await page.route('**/blank', (route) => route.fulfill(BLANK_PAGE));
      await page.goto(`${host.url}blank`);
      await loadEngine(page);
      const entry = 'src/playground/capture/lender.ts';
      const [{ code }] = await bundle({ entry, formats: ['iife'], name: 'lending' });
      await page.addScriptTag({ content: `${code}; window.lender = new lending.Lender();` });
      await use(scene);
      await page.close();
      host.close();
    },
    { scope: 'worker' },
  ],
  scene: async ({ sharedScene: scene }, use) => {
    await use(scene);
    await scene.run(({ stop, ended }) => (stop(), ended));
    await scene.page.evaluate('lender.reclaim(); document.body.replaceChildren()');
    expect(scene.complaints).toEqual([]);
  },
});

export { expect, SIZE };
