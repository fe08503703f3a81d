import { expect, it } from 'vitest';
import {
  App,
  changed,
  ChildOf,
  Commands,
  Disabled,
  mut,
  Startup,
  state,
  system,
  Update,
  World,
} from '../headless.ts';

const Screen = state('Screen', ['menu', 'game']);

function recording() {
  const log = [];
  const note = (text) =>
    system('note', { world: World }, ({ world }) => log.push(`${text} ${world.entityCount}`));
  const build = system('build', { commands: Commands }, ({ commands }) => {
    commands.spawn(ChildOf(commands.spawn(Screen.scoped('menu'))));
    commands.spawn(Screen.scoped('menu'), Disabled);
    commands.spawn(Screen.scoped('game'));
  });
  const app = new App()
    .addSystems(Screen.onEnter('menu'), build)
    .addSystems(Screen.onExit('menu'), note('exit menu'))
    .addSystems(Screen.onEnter('game'), note('enter game'))
    .addSystems(
      Update,
      note('playing').runIf(Screen.is('game')),
      note('changed').runIf(changed(Screen)),
    );
  return {
    screen: () => app.world.resource(mut(Screen)),
    frame: () => (app.update(), log.splice(0)),
  };
}

it('exits, despawns what is scoped, and enters, before the next Update', () => {
  const { screen, frame } = recording();
  expect(frame()).toEqual(['changed 4']);
  expect([screen().current, frame()]).toEqual(['menu', []]);
  screen().set('game');
  expect(screen().current).toBe('menu');
  expect(frame()).toEqual(['exit menu 4', 'enter game 1', 'playing 1', 'changed 1']);
  expect([screen().previous, frame()]).toEqual(['menu', ['playing 1']]);
});

it('starts where an early request says, and re-enters on request', () => {
  const { screen, frame } = recording();
  screen().set('game');
  expect(frame()).toEqual(['enter game 0', 'playing 0', 'changed 0']);
  screen().set('game');
  expect(frame()[0]).toBe('enter game 0');
  expect(() => screen().set('gmae')).toThrow(/Screen has no value 'gmae'. It has menu, game/);
});

it.each([
  ['Startup', Startup, undefined],
  ['Update', Update, 'day'],
])('despawns what is scoped to its first value when first used in %s', (_, schedule, previous) => {
  const Sky = state('Sky', ['day', 'night']);
  const dusk = system('dusk', { sky: mut(Sky) }, ({ sky }) => {
    if (sky.current === 'day') sky.set('night');
  });
  const app = new App().addSystems(schedule, dusk);
  const sun = app.world.spawn(Sky.scoped('day'));
  app.update();
  app.update();
  expect(app.world.isAlive(sun)).toBe(false);
  expect(app.world.resource(Sky)).toMatchObject({ current: 'night', previous });
});
