import {
  App,
  AudioPlugin,
  chain,
  every,
  FixedUpdate,
  not,
  Plugins2d,
  Startup,
  UiPlugin,
  UiScale,
  Update,
} from 'covey';
import { autopilot } from './autopilot.ts';
import { carry, dropBalls, moveBalls, serve } from './ball.ts';
import { interpolate, remember } from './body.ts';
import { breakBricks } from './bricks.ts';
import { buildCourt } from './court.ts';
import { burst, celebrate, fly, shake, trail } from './effects.ts';
import { Screen } from './game.ts';
import { steer } from './paddle.ts';
import { begin, referee, startDemo, startGame } from './rules.ts';
import { buildHud, showEnd, showTitle, updateHud } from './screens.ts';
import { playSounds } from './sounds.ts';

const inPlay = Screen.is('playing');

await new App()
  .addPlugins(Plugins2d, UiPlugin, AudioPlugin)
  .insertResource(UiScale({ width: 480, height: 300 }))
  .addSystems(Startup, buildCourt, buildHud)
  // #region screens
  .addSystems(Screen.onEnter('title'), startDemo, showTitle)
  .addSystems(Screen.onEnter('playing'), startGame)
  .addSystems(Screen.onEnter('over'), showEnd)
  // #endregion
  // #region step
  .addSystems(
    FixedUpdate,
    chain(
      remember,
      steer.runIf(inPlay),
      autopilot.runIf(Screen.is('title')),
      carry,
      moveBalls,
      breakBricks,
      dropBalls,
      trail,
      burst,
      fly,
    ),
  )
  // #endregion
  .addSystems(
    Update,
    chain(
      referee.runIf(Screen.is('title', 'playing')),
      begin.runIf(not(inPlay)),
      serve,
      celebrate.runIf(Screen.is('over')).runIf(every(0.3)),
      interpolate,
      shake,
      updateHud,
      playSounds,
    ),
  )
  .run();
