import { App, chain, FixedUpdate, MinimalPlugins, mut, Vec3 } from '../../engine/index.ts';
import { expect, test } from 'vitest';
import { Bird, hop, placeBird } from '../../examples/games/cake-chase/bird.ts';
import { hopsFrom, spot, START, TILES } from '../../examples/games/cake-chase/board.ts';
import { bake, resetCakes, settleCakes } from '../../examples/games/cake-chase/cakes.ts';
import { autopilot } from '../../examples/games/cake-chase/controls.ts';
import { Game, GOAL, Screen } from '../../examples/games/cake-chase/game.ts';

test('routes go round the water, and reach every tile', () => {
  expect(hopsFrom(spot(1, 2))(spot(3, 2))).toBe(4);
  expect(TILES.map(hopsFrom(START))).not.toContain(Infinity);
});

test('a bird that hops into the water comes back to the tile that it left', () => {
  const app = new App().addPlugins(MinimalPlugins).addSystems(FixedUpdate, hop);
  const shore = spot(3, 3);
  const bird = app.world.spawn(Bird({ from: shore, to: shore, wish: new Vec3(-1, 0, 0) }));
  app.update(0.1);
  expect(app.world.get(bird, Bird).to.y).toBeLessThan(0);
  for (let frame = 0; frame < 5; frame++) app.update(0.25);
  expect(app.world.get(bird, Bird).to.equals(shore, 1e-6)).toBe(true);
  expect(app.world.get(bird, Bird).progress).toBe(1);
});

test('the shortest route wins game after game without a miss', () => {
  const app = new App()
    .addPlugins(MinimalPlugins)
    .addSystems(Screen.onEnter('playing'), placeBird, resetCakes)
    .addSystems(FixedUpdate, chain(autopilot, hop, settleCakes, bake).runIf(Screen.is('playing')));
  const { world } = app;
  world.spawn(Bird);
  for (let round = 0; round < 5; round++) {
    world.resource(mut(Screen)).set('playing');
    app.update(0);
    for (let frame = 0; frame < 400 && world.resource(Screen).current !== 'over'; frame++)
      app.update(0.25);
    const { eaten, missed } = world.resource(Game);
    expect([world.resource(Screen).current, eaten, missed]).toEqual(['over', GOAL, 0]);
  }
});
