import { type App, type Plugin, plugin } from '../app/index.ts';
import { describe, mut } from '../ecs/index.ts';
import { hasDom } from '../platform/index.ts';
import { CanvasWindow, PrimaryWindow } from './window.ts';

/** Settings for {@link windowPlugin}. */
export interface WindowOptions {
  /** The canvas to draw on, or a selector for it. By default a new one fills the page. */
  readonly canvas?: HTMLCanvasElement | string;
}

/**
 * Gives the app a canvas, keeps it sharp as its size or the screen changes, and updates the app
 * once for each frame of the display.
 *
 * @example
 * new App().addPlugins(DefaultPlugins.with(windowPlugin({ canvas: '#game' })));
 */
/* @__NO_SIDE_EFFECTS__ */
export function windowPlugin({ canvas }: WindowOptions = {}): Plugin {
  return plugin('Window', {
    build: (app) => app.setRunner(runEachFrame),
    ready(app) {
      if (!hasDom()) throw new Error('There is no page to draw on here. Use MinimalPlugins.');
      app.insertResource(PrimaryWindow(new CanvasWindow(canvas ? find(canvas) : fillPage())));
    },
    dispose(app) {
      if (!canvas) app.world.resource(mut(PrimaryWindow)).canvas.remove();
    },
  });
}

export const DefaultWindowPlugin: Plugin = windowPlugin();

function find(canvas: HTMLCanvasElement | string): HTMLCanvasElement {
  const element = typeof canvas === 'string' ? document.querySelector(canvas) : canvas;
  if (element instanceof HTMLCanvasElement) return element;
  throw new Error(`windowPlugin needs a canvas, but ${describe(canvas)} does not lead to one.`);
}

function fillPage(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
  // First in the page, so that positioned elements which are there already stay on top of it.
  document.body.prepend(canvas);
  return canvas;
}

function runEachFrame(app: App): Promise<void> {
  return new Promise((resolve, reject) => {
    let previous: number | undefined;
    requestAnimationFrame(function frame(now) {
      try {
        if (!app.isExiting) app.update(Math.max(0, now - (previous ?? now)) / 1000);
        previous = now;
        if (app.isExiting) resolve();
        else requestAnimationFrame(frame);
      } catch (error) {
        reject(error);
      }
    });
  });
}
