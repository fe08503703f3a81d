import type { Locator, Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { test as base, expect, WITHOUT_WEBGPU } from '../support/index.ts';

export const CANVAS_EXAMPLE = '2d/shapes';
export const CONSOLE_EXAMPLE = 'basics/hello-world';
export const SHADER_EXAMPLE = 'ecs/simd-kernel';

/** An example page, driven as a reader would drive it. */
export class PlaygroundPage {
  readonly page: Page;
  readonly runner: Locator;
  readonly editor: Locator;
  readonly log: Locator;
  readonly thumbnail: Locator;

  constructor(page: Page) {
    this.page = page;
    this.runner = page.locator('[data-runner]');
    this.editor = page.getByRole('textbox', { name: 'Example source' });
    this.log = page.getByRole('log', { includeHidden: true });
    this.thumbnail = this.runner.locator('img');
  }

  /** Not an exact match, so a second button with this word in its name fails the test. */
  button(name: string) {
    return this.page.getByRole('button', { name });
  }

  async open(id: string) {
    await this.page.goto(`examples/${id}/`);
    await expect(this.editor).toBeVisible();
  }

  async write(source: string) {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(source);
  }

  async run(source?: string) {
    if (source !== undefined) await this.write(source);
    await this.button('Run').click();
  }

  expectState(state: string) {
    return expect(this.runner).toHaveAttribute('data-state', state);
  }

  lines() {
    return this.log.locator('> div').allTextContents();
  }

  /** All of the site's `localStorage`. */
  storage() {
    return this.page.evaluate(() => ({ ...localStorage }) as Record<string, string>);
  }

  frame() {
    return this.page.frames()[1];
  }

  /** The colour on screen at a place on the stage, in fractions of the 16:10 picture at its centre. */
  async pixel(x = 0.5, y = 0.5) {
    const box = (await this.runner.boundingBox())!;
    const left = box.x + box.width / 2 + (x - 0.5) * box.height * 1.6;
    const clip = { x: left, y: box.y + box.height * y, width: 1, height: 1 };
    return [...PNG.sync.read(await this.page.screenshot({ clip })).data.subarray(0, 3)];
  }
}

export const test = base.extend<{ playground: PlaygroundPage }>({
  playground: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    await use(new PlaygroundPage(page));
    expect(errors, 'page errors').toEqual([]);
  },
});

/** For a test that needs no canvas, in a file where others do. */
export const consoleTest = test.extend(WITHOUT_WEBGPU);

export { expect };
