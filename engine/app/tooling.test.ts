import { expect, it, vi } from 'vitest';
import {
  App,
  Commands,
  component,
  f32,
  FixedUpdate,
  Last,
  local,
  resource,
  Startup,
  system,
  Update,
  World,
} from '../headless.ts';

const named = (app, name) => app.systems().find((scheduled) => scheduled.name === name);

it('lists systems in the order that a frame runs them, without their conditions', () => {
  const ran = [];
  const note = (name) => system(name, {}, () => void ran.push(name));
  const early = note('early');
  const app = new App()
    .addSystems(Last, note('last'))
    .addSystems(Update, note('late').after(early), early.runIf(system('always', {}, () => true)))
    .addSystems(FixedUpdate, note('fixed'))
    .addSystems(Startup, note('setup'));
  app.update(1 / 60);
  expect(ran).toEqual(['setup', 'fixed', 'early', 'late', 'last']);
  expect(app.systems().map(({ name }) => name)).toEqual(ran);
  expect(named(app, 'fixed').schedule).toBe('FixedUpdate');
});

it('passes over a system that is switched off, even after its schedule is rebuilt', () => {
  const think = vi.fn();
  const app = new App().addSystems(Update, system('think', {}, think));
  named(app, 'think').enabled = false;
  app.addSystems(Update, system('other', {}, vi.fn())).update();
  expect(think).not.toHaveBeenCalled();
  named(app, 'think').enabled = true;
  app.update();
  expect(think).toHaveBeenCalledOnce();
});

it('times a system only when asked', () => {
  let time = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => time);
  const app = new App().addSystems(
    Update,
    system('think', {}, () => void (time += 3)),
  );
  app.update(0);
  expect(named(app, 'think')).toMatchObject({ runs: 0, milliseconds: 0 });
  named(app, 'think').timed = true;
  app.update(0);
  app.update(0);
  expect(named(app, 'think')).toMatchObject({ runs: 2, milliseconds: 6 });
});

it('runs one system out of turn, with its own state, and applies its commands', () => {
  const Mark = component('Mark', { at: f32() });
  const params = { commands: Commands, count: local(() => 0) };
  const mark = system('mark', params, ({ commands, count }) => {
    commands.spawn(Mark({ at: ++count.value }));
  });
  const app = new App().addSystems(Update, mark);
  app.update();
  named(app, 'mark').run();
  expect([...app.world.query(Mark)].map(([{ at }]) => at)).toEqual([1, 2]);
});

it('lists the resources that a world has now', () => {
  const [Score, Cache] = [resource('Score', { points: f32() }), resource('Cache', () => new Map())];
  const world = new World();
  world.insertResource(Score({ points: 1 }));
  expect(world.resourceTypes()).not.toContain(Cache);
  world.resource(Cache);
  expect(world.resourceTypes()).toEqual(expect.arrayContaining([Score, Cache]));
  world.removeResource(Score);
  expect(world.resourceTypes()).not.toContain(Score);
});

it('tells a debugging tool of each world and app', () => {
  const made = [];
  vi.stubGlobal(Symbol.for('covey.announce'), (subject) => made.push(subject));
  const [app, world] = [new App(), new World()];
  expect(made.map((subject) => [app.world, app, world].indexOf(subject))).toEqual([0, 1, 2]);
});
