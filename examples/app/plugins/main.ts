import { App, PluginGroup, Plugins2d } from 'covey';
import { MountainsPlugin, NightPlugin } from './scenery.ts';
import { snowPlugin } from './snow.ts';

// #region group
const WinterPlugins = new PluginGroup(MountainsPlugin, snowPlugin(), NightPlugin);
// #endregion

// #region app
const blizzard = snowPlugin({ flakes: 450, wind: 70 });

await new App()
  .addPlugins(Plugins2d, WinterPlugins.with(blizzard).without(NightPlugin))
  .run();
// #endregion
