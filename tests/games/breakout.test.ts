import {
  App,
  chain,
  FixedUpdate,
  having,
  MinimalPlugins,
  mut,
  Random,
  Startup,
  system,
  Update,
  Vec2,
} from '../../engine/index.ts';
import { expect, test } from 'vitest';
import { autopilot } from '../../examples/games/breakout/autopilot.ts';
import { Ball, carry, dropBalls, Held, moveBalls } from '../../examples/games/breakout/ball.ts';
import { Body, bodyAt, Solid } from '../../examples/games/breakout/body.ts';
import { breakBricks, Brick, LEVELS } from '../../examples/games/breakout/bricks.ts';
import { buildCourt } from '../../examples/games/breakout/court.ts';
import { Game, Screen } from '../../examples/games/breakout/game.ts';
import { WALL } from '../../examples/games/breakout/paddle.ts';
import { referee, startGame } from '../../examples/games/breakout/rules.ts';

const court = () => new App().addPlugins(MinimalPlugins).addSystems(Startup, buildCourt);

test('a ball that crosses the court in one step passes through neither a wall nor a thin floor', () => {
  const app = court().addSystems(FixedUpdate, moveBalls);
  const random = new Random(1);
  app.world.spawn(bodyAt(new Vec2(0, -100)), Solid({ size: new Vec2(2000, 1) }));
  for (let count = 0; count < 12; count++)
    app.world.spawn(bodyAt(Vec2.ZERO), Ball({ direction: random.dir2(), speed: 60_000 }));

  const places = [];
  for (let step = 0; step < 100; step++) {
    app.update(1 / 64);
    app.world.query(Body, having(Ball)).each(({ position }) => places.push(position.clone()));
  }
  expect(places.filter(({ x, y }) => !(Math.abs(x) < WALL && y > -100 && y < 200))).toEqual([]);
  expect(new Set(places.map(({ x }) => x)).size).toBeGreaterThan(900);
});

test('every level can be cleared, which wins the game', () => {
  const app = court()
    .addSystems(
      Startup,
      system('play', { screen: mut(Screen) }, ({ screen }) => screen.set('playing')),
    )
    .addSystems(Screen.onEnter('playing'), startGame)
    .addSystems(FixedUpdate, chain(autopilot, carry, moveBalls, breakBricks, dropBalls))
    .addSystems(Update, referee.runIf(Screen.is('playing')));
  const { world } = app;
  let frames = 0;
  for (; frames < 4000 && world.resource(Screen).current !== 'over'; frames++) {
    app.update(0.25);
    for (const [ball] of [...world.query(having(Held))]) world.remove(ball, Held);
  }
  const { level, lives, score, best } = world.resource(Game);
  expect(level).toBe(LEVELS.length);
  expect(lives).toBeGreaterThan(0);
  expect(best).toBe(score);
  expect(world.query(having(Brick)).count).toBe(0);
});
