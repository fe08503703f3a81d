import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { bundle } from '../../src/playground/runtime-plugin.ts';
import { expect, test as base } from '../support/index.ts';
import { watchGpu } from './watch-gpu.ts';

export const SIZE = 100;
let engine: Promise<{ code: string }[]> | undefined;

/** Runs in the page: an app that is stepped by hand, and what tests need to fill it. */
async function startApp({ canvas, plugins }: { canvas?: string; plugins: string[] }) {
  const { covey } = window;
  const { App, DefaultPlugins, windowPlugin, mut, Meshes, Materials, ColorMaterials, Images } =
    covey;
  const app = new App().addPlugins(DefaultPlugins.with(windowPlugin({ canvas })));
  app.addPlugins(...plugins.map((name) => covey[name]));
  const { promise: stopped, resolve: stop } = Promise.withResolvers();
  let ended;
  await new Promise((ready, fail) => {
    ended = app.setRunner(() => (ready(null), stopped)).run();
    ended.catch(fail);
  });
  const [meshes, materials, colors, images] = [Meshes, Materials, ColorMaterials, Images].map(
    (type) => app.world.resource(mut(type)),
  );
  window.scope = {
    ...covey,
    app,
    world: app.world,
    meshes,
    materials,
    colors,
    images,
    gpu: window.gpuWatch,
    stop,
    ended,
    kept: {},
  };
}

type Edit = (scope, value?) => unknown;

export class Scene {
  readonly page: Page;
  /** Console errors and warnings, which include WebGPU's. A test fails unless it empties this. */
  readonly complaints: string[] = [];

  constructor(page: Page) {
    this.page = page;
    page.on('pageerror', (error) => this.complaints.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) this.complaints.push(message.text());
    });
  }

  /** @param plugins The names of plugins to add after the default ones. */
  start(canvas?: string, ...plugins: string[]) {
    return this.page.evaluate(startApp, { canvas, plugins });
  }

  /** Runs `edit` in the page, with the engine's exports and the app's parts as its argument. */
  run(edit: Edit, value?: unknown) {
    return this.page.evaluate(`(${edit})(scope, ${JSON.stringify(value)})`);
  }

  /** Applies `edit`, draws a frame, and returns its figures and what the screen shows. */
  async frame(edit: Edit = () => {}, value?: unknown) {
    await this.run(edit, value);
    const stats = await this.run(({ app, world, RenderStats }) => {
      app.update(1 / 60);
      return world.resource(RenderStats).toJSON();
    });
    const { data, width } = PNG.sync.read(await this.page.screenshot());
    const rgb = (x: number, y: number) => [...data.subarray((y * width + x) * 4).subarray(0, 3)];
    const hex = (x: number, y: number) => `#${Buffer.from(rgb(x, y)).toString('hex')}`;
    return {
      ...stats,
      pixels: data.toString('base64'),
      rgb,
      hex,
      colorCount: new Set(new Uint32Array(Uint8Array.from(data).buffer)).size,
    };
  }

  /** The same, once the shaders that `edit` brings have compiled in the background. */
  async compiledFrame(edit: Edit = () => {}, value?: unknown) {
    await this.run(edit, value);
    await this.run(({ app, gpu }) => (app.update(1 / 60), gpu.compiled()));
    return this.frame();
  }
}

export const BLANK_PAGE = {
  contentType: 'text/html',
  body: '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">',
};

export async function loadEngine(page: Page) {
  engine ??= bundle({ entry: 'engine/index.ts', formats: ['iife'], name: 'covey' });
  await page.addScriptTag({ content: (await engine)[0].code });
  await page.evaluate(watchGpu);
}

export const test = base.extend<{ scene: Scene }>({
  viewport: { width: SIZE, height: SIZE },
  scene: async ({ page }, use) => {
    const scene = new Scene(page);
    await page.route('**/blank', (route) => route.fulfill(BLANK_PAGE));
    await page.goto('blank');
    await loadEngine(page);
    await use(scene);
    expect(scene.complaints).toEqual([]);
  },
});

export { expect };
