import { App, Plugins2d, UiPlugin } from 'covey';
import { ControlsPlugin } from './controls.ts';
import { HudPlugin } from './hud.ts';
import { RulesPlugin } from './rules.ts';
import { ScreensPlugin } from './screens.ts';
import { ViewPlugin } from './view.ts';

// #region app
await new App()
  .addPlugins(Plugins2d, UiPlugin)
  // The simulation: level.ts, terrain.ts, marcher.ts and rules.ts. It needs no page.
  .addPlugins(RulesPlugin)
  // These start rounds and write orders.
  .addPlugins(ScreensPlugin, ControlsPlugin)
  // These only show what happens.
  .addPlugins(ViewPlugin, HudPlugin)
  .run();
// #endregion
