import {
  Camera,
  Cameras,
  chain,
  clamp,
  Commands,
  component,
  type Entity,
  having,
  type KeyCode,
  Keys,
  message,
  mut,
  oneOf,
  plugin,
  Pointer,
  query,
  reader,
  resource,
  system,
  systemSet,
  Update,
  VirtualTime,
  writer,
} from 'covey';
import { isGone, type Job, JOBS, Marcher } from './marcher.ts';
import { Orders, Round } from './rules.ts';
import { Screen } from './screens.ts';

export const FAST = 6;
/** How near to a marcher the pointer must be, in cells. A finger is blunt. */
const REACH = 16;

export type Action =
  Job | 'play' | 'restart' | 'replay' | 'pause' | 'fast' | 'order';

/** Keys and buttons both ask through this. */
export const Asked = message<Action>('Asked');

const SHORTCUTS: [KeyCode, Action][] = [
  ['Digit1', 'dig'],
  ['Digit2', 'tunnel'],
  ['Digit3', 'ramp'],
  ['Space', 'order'],
  ['Enter', 'play'],
  ['KeyR', 'restart'],
  ['KeyV', 'replay'],
  ['KeyP', 'pause'],
  ['KeyF', 'fast'],
];

/** The job that the next order will give. */
export const Tool = resource('Tool', { job: oneOf(...JOBS) });
/** The marcher that will get it. */
export const Chosen = component('Chosen');

const readKeys = system(
  'readKeys',
  { keys: Keys, ask: writer(Asked) },
  ({ keys, ask }) => {
    for (const [key, action] of SHORTCUTS) if (keys.justPressed(key)) ask(action);
  },
);

const aim = system(
  'aim',
  {
    commands: Commands,
    marchers: query(Marcher),
    chosen: query(having(Chosen)),
    eyes: query(having(Camera)),
    cameras: Cameras,
    pointer: Pointer,
    keys: Keys,
    ask: writer(Asked),
  },
  ({ commands, marchers, chosen, eyes, cameras, pointer, keys, ask }) => {
    const line = [...marchers].filter(([marcher]) => !isGone(marcher));
    line.sort(([a], [b]) => b.x - a.x);
    const old: Entity | undefined = [...chosen][0]?.[0];
    const step =
      Number(keys.justPressed('ArrowLeft')) -
      Number(keys.justPressed('ArrowRight'));
    const index = line.findIndex(([, entity]) => entity === old);
    // The arrows move along the line. With nobody chosen, this is the rightmost.
    let next = line.at(clamp(index + step, 0, line.length))?.[1] ?? old;

    const spot = cameras.screenToWorld2d(eyes.single()[0], pointer.position);
    if (spot && (pointer.justPressed() || pointer.delta.length() > 0)) {
      let nearest = REACH;
      for (const [{ x, y }, entity] of line) {
        const distance = Math.hypot(x - spot.x, 4 - y - spot.y);
        if (distance < nearest) [nearest, next] = [distance, entity];
      }
      if (nearest < REACH && pointer.justPressed()) ask('order');
    }

    if (next === old) return;
    if (old) commands.remove(old, Chosen);
    if (next) commands.insert(next, Chosen);
  },
);

const answer = system(
  'answer',
  {
    asked: reader(Asked),
    screen: mut(Screen),
    clock: mut(VirtualTime),
    tool: mut(Tool),
    orders: mut(Orders),
    chosen: query(Marcher, having(Chosen)),
    round: Round,
  },
  ({ asked, screen, clock, tool, orders, chosen, round }) => {
    const isPlaying = screen.current === 'playing';
    for (const action of asked) {
      switch (action) {
        // #region record
        case 'order':
          if (!isPlaying || round[tool.job] === 0) break;
          chosen.each(({ id }) =>
            orders.push({ tick: round.tick, id, job: tool.job }),
          );
          break;
        case 'fast':
          clock.speed = clock.speed === FAST ? 1 : FAST;
          break;
        // #endregion
        case 'pause':
          clock.paused = !clock.paused;
          break;
        case 'play':
        case 'restart':
          if (action === 'restart' || !isPlaying) screen.set('playing');
          break;
        case 'replay':
          if (screen.current === 'over') screen.set('replaying');
          break;
        default:
          tool.job = action;
      }
    }
  },
);

export const ControlSystems = systemSet('ControlSystems');

export const ControlsPlugin = plugin('Controls', (app) =>
  app.addSystems(
    Update,
    chain(readKeys, aim.runIf(Screen.is('playing')), answer).inSet(ControlSystems),
  ),
);
