import {
  chain,
  Commands,
  FixedTime,
  FixedUpdate,
  having,
  i32,
  mut,
  plugin,
  query,
  resource,
  system,
  World,
} from 'covey/ecs';
import { LAST_TICK, STARTS, SUPPLIES, TICKS_A_SECOND, TO_SAVE } from './level.ts';
import { act, begin, isGone, type Job, JOBS, Marcher } from './marcher.ts';
import { Grid, Terrain } from './terrain.ts';

/** How long a marcher takes to leave, by the door or otherwise. */
export const LEAVING_TICKS = 8;

export const Round = resource('Round', {
  /** The tick that will run next. */
  tick: i32(),
  saved: i32(),
  lost: i32(),
  dig: i32(SUPPLIES.dig),
  tunnel: i32(SUPPLIES.tunnel),
  ramp: i32(SUPPLIES.ramp),
});

/** A round ends when time is up, nobody is left, or too many are lost. */
export const isRunning = system(
  'isRunning',
  { round: Round },
  ({ round }) =>
    round.tick < LAST_TICK &&
    round.saved + round.lost < STARTS.length &&
    STARTS.length - round.lost >= TO_SAVE,
);

/** Puts back everything but the orders. */
export const reset = system(
  'reset',
  { world: World, old: query(having(Marcher)) },
  ({ world, old }) => {
    for (const [entity] of [...old]) world.despawn(entity);
    STARTS.forEach((place, id) => world.spawn(Marcher({ id, ...place })));
    world.insertResource(Terrain(new Grid()));
    world.insertResource(Round());
  },
);

// #region orders
export interface Order {
  readonly tick: number;
  readonly id: number;
  readonly job: Job;
}

export const Orders = resource('Orders', (): Order[] => []);

const obey = system(
  'obey',
  { orders: Orders, marchers: query(mut(Marcher)), round: mut(Round) },
  ({ orders, marchers, round }) => {
    for (const { tick, id, job } of orders) {
      if (tick !== round.tick || round[job] === 0) continue;
      marchers.each((marcher) => {
        if (marcher.id !== id || marcher.doing === job || isGone(marcher)) return;
        begin(marcher, job);
        round[job]--;
      });
    }
  },
);
// #endregion

// #region march
const march = system(
  'march',
  { marchers: query(mut(Marcher)), terrain: mut(Terrain) },
  ({ marchers, terrain }) => {
    const line = [...marchers].map(([marcher]) => marcher);
    line.sort((a, b) => a.id - b.id);
    for (const marcher of line) act(marcher, terrain, line);
  },
);
// #endregion

const tally = system(
  'tally',
  { commands: Commands, marchers: query(Marcher), round: mut(Round) },
  ({ commands, marchers, round }) => {
    marchers.each((marcher, entity) => {
      if (!isGone(marcher) || marcher.effort < LEAVING_TICKS) return;
      round[marcher.doing === 'saved' ? 'saved' : 'lost']++;
      commands.despawn(entity);
    });
    round.tick++;
  },
);

// #region fingerprint
/** Boils the terrain, the score and every marcher down to eight digits, by FNV-1a. */
export const fingerprint = system(
  'fingerprint',
  { terrain: Terrain, marchers: query(Marcher), round: Round },
  ({ terrain, marchers, round }) => {
    let hash = 0x811c9dc5;
    const mix = (value: number): number =>
      (hash = Math.imul(hash ^ value, 0x1000193));
    terrain.cells.forEach(mix);
    [round.tick, round.saved, round.lost, ...JOBS.map((job) => round[job])].forEach(
      mix,
    );
    for (const [marcher] of [...marchers].sort(([a], [b]) => a.id - b.id)) {
      const { id, x, y, facing, doing, effort, fallen } = marcher;
      [id, x, y, facing, doing.charCodeAt(0), effort, fallen].forEach(mix);
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  },
);
// #endregion

// #region plugin
export const RulesPlugin = plugin('Rules', (app) =>
  app
    .insertResource(FixedTime({ step: 1 / TICKS_A_SECOND, maxSteps: 32 }))
    .addSystems(FixedUpdate, chain(obey, march, tally).runIf(isRunning)),
);
// #endregion
