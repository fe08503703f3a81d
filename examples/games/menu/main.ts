import { App, AudioPlugin, FixedTime, Plugins2d, UiPlugin, UiScale } from 'covey';
import { game } from './game.ts';
import { navigation } from './navigation.ts';
import { screens } from './screens.ts';
import { sky } from './sky.ts';

await new App()
  .addPlugins(Plugins2d, UiPlugin, AudioPlugin)
  .addPlugins(sky, game, screens, navigation)
  .insertResource(UiScale({ width: 400, height: 250 }))
  // Small steps keep the comet smooth on a fast screen.
  .insertResource(FixedTime({ step: 1 / 120, maxSteps: 30 }))
  .run();
