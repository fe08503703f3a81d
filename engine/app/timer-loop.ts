import { type Plugin, plugin } from './plugin.ts';

const FRAME_MILLISECONDS = 1000 / 60;

/** Updates the app sixty times a second from a timer, with no need of a canvas. */
export const TimerLoopPlugin: Plugin = plugin('TimerLoop', (app) =>
  app.setRunner(async () => {
    while (!app.isExiting) {
      const due = performance.now() + FRAME_MILLISECONDS;
      app.update();
      if (app.isExiting) return;
      await new Promise((resolve) => setTimeout(resolve, Math.max(0, due - performance.now())));
    }
  }),
);
