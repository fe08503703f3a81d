import { isDeepStrictEqual } from 'node:util';
import { App, component, FixedUpdate, having, mut, Random, system, VirtualTime } from 'covey/ecs';
import {
  LAST_TICK,
  SOLUTION,
  STARTS,
  TICKS_A_SECOND,
} from '../../examples/games/marchers/level.ts';
import { Marcher } from '../../examples/games/marchers/marcher.ts';
import {
  fingerprint,
  isRunning,
  Orders,
  reset,
  Round,
  RulesPlugin,
} from '../../examples/games/marchers/rules.ts';
import { Terrain } from '../../examples/games/marchers/terrain.ts';
import { expect, test } from '../support/stepped-example.ts';

const FAST = 6;
const Shuffled = component('Shuffled');

/** Plays a round with no page. Returns the whole world after each tick, by the tick's number. */
function simulate(orders, { framesASecond = 4, speed = FAST, shufflesRows = false } = {}) {
  const app = new App().addPlugins(RulesPlugin);
  const { world } = app;
  const marchers = world.query(Marcher);
  const entities = world.query(having(Marcher));
  const history = [];
  const note = system('note', {}, () => {
    const { tick, saved, lost, dig, tunnel, ramp } = world.resource(Round);
    history[tick] = {
      round: { tick, saved, lost, dig, tunnel, ramp },
      cells: world.resource(Terrain).cells.slice(),
      marchers: [...marchers]
        .map(([{ id, x, y, facing, doing, effort, fallen }]) => ({
          id,
          x,
          y,
          facing,
          doing,
          effort,
          fallen,
        }))
        .sort((a, b) => a.id - b.id),
      fingerprint: world.runSystem(fingerprint),
    };
  });
  app.addSystems(FixedUpdate, note);
  world.runSystem(reset);
  world.runSystem(note);
  world.insertResource(Orders([...orders]));
  world.resource(mut(VirtualTime)).speed = speed;
  const random = new Random(1);
  while (world.runSystem(isRunning)) {
    for (const [entity] of shufflesRows ? [...entities] : []) {
      if (random.chance(0.5)) world.insert(entity, Shuffled);
      else world.remove(entity, Shuffled);
    }
    app.update(1 / framesASecond);
  }
  world.runSystem(note);
  return history;
}

const firstDifference = (a, b) => a.findIndex((world, tick) => !isDeepStrictEqual(world, b[tick]));

test('the recording wins, and gives the same world at any frame rate, speed and order of rows', () => {
  const first = simulate(SOLUTION);
  expect(first.at(-1).round).toMatchObject({ saved: STARTS.length, lost: 0 });
  for (const settings of [
    { framesASecond: 60, speed: 1 },
    { framesASecond: 7, speed: 2.5, shufflesRows: true },
  ]) {
    const again = simulate(SOLUTION, settings);
    expect([again.length, firstDifference(first, again)]).toEqual([first.length, -1]);
  }

  const { tick } = SOLUTION[1];
  const late = simulate(SOLUTION.with(1, { ...SOLUTION[1], tick: tick + 1 }));
  expect(firstDifference(first, late)).toBe(tick + 1);
  expect(late[tick + 1].fingerprint).not.toBe(first[tick + 1].fingerprint);
  expect(late.at(-1).fingerprint).not.toBe(first.at(-1).fingerprint);
  expect(simulate([]).at(-1).round).toMatchObject({ saved: 0, tick: LAST_TICK });
});

test('it can be won by keys, lost by touch, replayed and restarted', async ({ example }) => {
  const { page, frame } = example;
  const button = (name) => frame.getByRole('button', { name });
  const verdict = frame.getByRole('alert');
  const shows = ({ round, fingerprint }) =>
    expect(frame.getByText(/^tick \d+ #/)).toHaveText(`tick ${round.tick} #${fingerprint}`);
  /** Runs this many ticks, in the longest frames that the engine takes. */
  const run = async (ticks, speed) => {
    const [each, milliseconds] = [(TICKS_A_SECOND / 4) * speed, 1000 / TICKS_A_SECOND / speed];
    await example.step(Math.floor(ticks / each), 250);
    if (ticks % each) await example.step(1, (ticks % each) * milliseconds);
  };
  /** One frame for the input to be read, and one for the screen to change. */
  const settle = () => example.step(2, 0);
  const solved = simulate(SOLUTION);

  await test.step('the title plays the recording', async () => {
    await example.open('games/marchers', { width: 360, height: 225 });
    await run(16, 2);
    await shows(solved[16]);
  });

  await test.step('the same orders, by keys, win with the same world', async () => {
    await page.keyboard.press('Enter');
    await settle();
    await shows(solved[0]);
    await button('Fast').click();
    await example.step(1, 0);
    let now = 0;
    for (const { tick, job } of SOLUTION) {
      await run(tick - now - 1, FAST);
      await page.keyboard.press({ dig: '1', tunnel: '2', ramp: '3' }[job]);
      await page.keyboard.press('Space');
      await run(1, FAST);
      now = tick;
    }
    await run(solved.length - now, FAST);
    await example.step(1, 0);
    await expect(verdict).toHaveText('Home safe!');
    await shows(solved.at(-1));
  });

  // The fourth in line digs a shaft over the lava, and those behind follow it down.
  const blunder = simulate([{ tick: 0, id: 3, job: 'dig' }]);

  await test.step('a tap on the wrong marcher loses', async () => {
    await button('Play again').tap();
    await settle();
    await button('3× dig').tap();
    await page.touchscreen.tap(STARTS[3].x * 1.5, (STARTS[3].y - 4) * 1.5);
    await page.keyboard.press('f');
    await example.step(1, 0);
    await run(blunder.length, FAST);
    await expect(button('2× dig')).toBeVisible();
    await example.step(1, 0);
    await expect(verdict).toHaveText('Too few got home');
    await shows(blunder.at(-1));
  });

  await test.step('its replay ends in the same world, at another speed', async () => {
    await page.keyboard.press('v');
    await settle();
    await shows(blunder[0]);
    await run(blunder.length - 1, 1);
    await example.step(1, 0);
    await expect(verdict).toBeVisible();
    await shows(blunder.at(-1));
  });

  await test.step('a restart forgets the orders, and a paused game takes new ones', async () => {
    await page.keyboard.press('r');
    await settle();
    for (const key of ['p', 'ArrowLeft', '3', 'Space']) await page.keyboard.press(key);
    await example.step(1, 0);
    await example.step(1, 250);
    await shows(solved[0]);
    await button('Pause').click();
    await example.step(1, 0);
    await run(8, 1);
    await shows(simulate([{ tick: 0, id: 1, job: 'ramp' }])[8]);
  });
});
