import { App, type PluginGroup, windowPlugin } from 'covey';

/** A ready app that draws on the page's canvas, and runs a frame only when `update` is called. */
export function startApp(plugins: PluginGroup): Promise<App> {
  return new Promise((resolve, reject) => {
    new App()
      .addPlugins(plugins.with(windowPlugin({ canvas: 'canvas' })))
      .setRunner((app) => {
        resolve(app);
        // The app frees its device when its runner ends.
        return new Promise(() => {});
      })
      .run()
      .catch(reject);
  });
}
