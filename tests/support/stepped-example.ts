import type { Page } from '@playwright/test';
import { loadExample } from '../../src/catalog/index.ts';
import { bundle, runtimePlugin } from '../../src/playground/runtime-plugin.ts';
import { expect, test as base } from './index.ts';

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
  <style>iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }</style>`;
let harness: Promise<{ code: string }[]> | undefined;

/** An example in the playground's frame, from its source. It gets real input, and frames by hand. */
class SteppedExample {
  readonly page: Page;
  #now = 0;

  constructor(page: Page) {
    this.page = page;
  }

  get frame() {
    return this.page.frameLocator('iframe');
  }

  /** Starts it and runs its first frame. Its frame has the keyboard, as after a click. */
  async open(id: string, size = { width: 360, height: 225 }) {
    const { page } = this;
    const { files } = loadExample(id);
    harness ??= bundle(
      { entry: 'src/playground/capture/page.ts', formats: ['iife'], name: 'harness' },
      [runtimePlugin()],
    );
    await page.setViewportSize(size);
    await page.route('**/stepped', (route) =>
      route.fulfill({ contentType: 'text/html', body: PAGE }),
    );
    await page.route('**/assets/**', (route) =>
      route.fulfill({ path: `public/assets/${route.request().url().split('/assets/')[1]}` }),
    );
    await page.goto('stepped');
    await page.addScriptTag({ content: (await harness)[0].code });
    await page.evaluate(
      async (files) => void (window.program = await window.harness.play(files)),
      files,
    );
    await page.locator('iframe').focus();
    this.#now = 0;
    await this.step(1, 0);
  }

  /** Runs frames, and fails if the program has logged an error or a warning. The engine's longest is 250 ms. */
  async step(frames = 1, milliseconds = 1000 / 60) {
    const timestamps = Array.from({ length: frames }, () => (this.#now += milliseconds));
    const complaints = await this.page.evaluate(async (timestamps) => {
      for (const timestamp of timestamps) await window.program.step(timestamp);
      return window.program.entries.filter(({ level }) => level === 'error' || level === 'warn');
    }, timestamps);
    expect(complaints).toEqual([]);
  }

  /** What it has logged. */
  logs(): Promise<string[]> {
    return this.page.evaluate(() => window.program.entries.map(({ text }) => text));
  }
}

export const test = base.extend<{ example: SteppedExample }>({
  hasTouch: true,
  example: ({ page }, use) => use(new SteppedExample(page)),
});

export { expect };
