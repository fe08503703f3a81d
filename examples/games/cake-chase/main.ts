import {
  AmbientLight,
  App,
  chain,
  DefaultPlugins,
  every,
  FixedUpdate,
  not,
  Startup,
  UiScale,
  Update,
} from 'covey';
import { hop, placeBird, poseBird, spawnBird } from './bird.ts';
import { buildBoard } from './board.ts';
import { bake, resetCakes, settleCakes, showCakes } from './cakes.ts';
import { follow, spawnCamera } from './camera.ts';
import { autopilot, readKeys, readPointer } from './controls.ts';
import { drawGuides, scatter, tumble } from './effects.ts';
import { Screen } from './game.ts';
import { buildHud, showEnd, showTitle, startByKey, updateHud } from './screens.ts';
import { playSounds } from './sounds.ts';

const inPlay = Screen.is('playing');

await new App()
  .addPlugins(DefaultPlugins)
  .insertResource(AmbientLight({ intensity: 0.5 }))
  .insertResource(UiScale({ width: 480, height: 300 }))
  .addSystems(Startup, buildBoard, spawnBird, spawnCamera, buildHud)
  .addSystems(Screen.onEnter('title'), placeBird, resetCakes, showTitle)
  .addSystems(Screen.onEnter('playing'), placeBird, resetCakes)
  .addSystems(Screen.onEnter('over'), showEnd)
  .addSystems(
    FixedUpdate,
    chain(
      chain(readKeys, readPointer).runIf(inPlay),
      autopilot.runIf(Screen.is('title')).runIf(every(0.3)),
      hop,
      chain(settleCakes, bake).runIf(not(Screen.is('over'))),
    ),
  )
  .addSystems(
    Update,
    startByKey.runIf(not(inPlay)),
    chain(poseBird, follow, drawGuides),
    showCakes,
    chain(scatter, tumble),
    playSounds,
    updateHud,
  )
  .run();
