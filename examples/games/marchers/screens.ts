import {
  Commands,
  local,
  mut,
  not,
  plugin,
  RealTime,
  state,
  system,
  Timer,
  Update,
  VirtualTime,
} from 'covey';
import { SOLUTION } from './level.ts';
import { isRunning, Orders, reset } from './rules.ts';

export const Screen = state('Screen', ['title', 'playing', 'replaying', 'over']);

const loadSolution = system(
  'loadSolution',
  { commands: Commands },
  ({ commands }) => commands.insertResource(Orders([...SOLUTION])),
);

const forgetOrders = system(
  'forgetOrders',
  { commands: Commands },
  ({ commands }) => commands.insertResource(Orders([])),
);

const resetClock = system(
  'resetClock',
  { clock: mut(VirtualTime), screen: Screen },
  ({ clock, screen }) => {
    clock.paused = false;
    clock.speed = screen.current === 'title' ? 2 : 1;
  },
);

const finish = system('finish', { screen: mut(Screen) }, ({ screen }) =>
  screen.set('over'),
);

/** Lingers on the recording's last moment, and then starts it again. */
const loop = system(
  'loop',
  {
    screen: mut(Screen),
    rest: local(() => new Timer(3, { repeat: true })),
    time: RealTime,
  },
  ({ screen, rest, time }) => {
    if (rest.value.tick(time.delta) > 0) screen.set('title');
  },
);

export const ScreensPlugin = plugin('Screens', (app) =>
  app
    // #region screens
    .addSystems(Screen.onEnter('title'), reset, resetClock, loadSolution)
    .addSystems(Screen.onEnter('playing'), reset, resetClock, forgetOrders)
    .addSystems(Screen.onEnter('replaying'), reset, resetClock)
    // #endregion
    .addSystems(
      Update,
      finish.runIf(Screen.is('playing', 'replaying')).runIf(not(isRunning)),
      loop.runIf(Screen.is('title')).runIf(not(isRunning)),
    ),
);
