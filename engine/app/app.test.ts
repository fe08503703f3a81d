import { expect, it, vi } from 'vitest';
import {
  App,
  AppExit,
  First,
  Last,
  MinimalPlugins,
  mut,
  plugin,
  PluginGroup,
  PostUpdate,
  PreUpdate,
  Startup,
  system,
  Time,
  Update,
} from '../headless.ts';

it('runs Startup once and the frame schedules in order', () => {
  const log = [];
  const app = new App();
  for (const label of [Last, Update, Startup, PostUpdate, First, PreUpdate]) {
    app.addSystems(
      label,
      system('note', {}, () => log.push(label.name)),
    );
  }
  app.update();
  app.update();
  const frame = ['First', 'PreUpdate', 'Update', 'PostUpdate', 'Last'];
  expect(log).toEqual(['Startup', ...frame, ...frame]);
});

it('moves the clock by each step, up to a quarter of a second', () => {
  const app = new App();
  for (const delta of [0.125, 60]) app.update(delta);
  expect(app.world.resource(Time)).toMatchObject({ delta: 0.25, elapsed: 0.375 });
  expect(() => app.update(NaN)).toThrow(/seconds/);
});

it('loops under MinimalPlugins until a system asks to exit', async () => {
  let frames = 0;
  const quit = system(
    'quit',
    { exit: mut(AppExit) },
    ({ exit }) => ++frames === 3 && exit.request(7),
  );
  expect(await new App().addPlugins(MinimalPlugins).addSystems(Update, quit).run()).toBe(7);
  expect(frames).toBe(3);
});

it('readies plugins in order, and disposes of them in reverse even after a failure', async () => {
  const log = [];
  const noting = (name, build) =>
    plugin(name, {
      build,
      ready: async () => log.push(`+${name}`),
      dispose: () => log.push(`-${name}`),
    });
  const base = noting('base');
  const broken = system('broken', {}, () => {
    throw new Error('oops');
  });
  const app = new App().addPlugins(
    noting('top', (inner) => inner.addPlugins(base)),
    base,
  );
  expect(() => app.update()).toThrow(/'base' is not ready/);
  await expect(app.addSystems(Update, broken).run()).rejects.toThrow(/'broken' failed: oops/);
  expect(log).toEqual(['+base', '+top', '-top', '-base']);
});

it('swaps and drops members of a group by name', () => {
  const log = [];
  const named = (name, note = name) => plugin(name, () => log.push(note));
  const group = new PluginGroup(named('a'), named('b'), named('c'));
  const app = new App().addPlugins(group.with(named('b', 'B')).without(named('a')));
  expect(log).toEqual(['B', 'c']);
  expect(() => app.addPlugins(named('c'))).toThrow(/group.with/);
  expect(() => group.with(named('z'))).toThrow(/no plugin named 'z'/);
  expect(() => app.addSystems(system('s', {}, () => {}))).toThrow(/schedule first/);
});

it('disposes of every plugin even if one throws, and rejects with the first error', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fail = (message: string) => () => {
    throw new Error(message);
  };
  const dispose = vi.fn();
  const create = () =>
    new App().addPlugins(plugin('Tidy', { dispose }), plugin('Messy', { dispose: fail('spill') }));
  await expect(create().run()).rejects.toThrow('spill');
  await expect(create().setRunner(fail('crash')).run()).rejects.toThrow('crash');
  expect(dispose).toHaveBeenCalledTimes(2);
  expect(logged.mock.calls).toEqual([[new Error('spill')]]);
  logged.mockRestore();
});

it('does not count a plugin as added if its build throws', () => {
  const build = vi.fn().mockImplementationOnce(() => {
    throw new Error('not yet');
  });
  const Shaky = plugin('Shaky', build);
  const app = new App();
  expect(() => app.addPlugins(Shaky)).toThrow('not yet');
  expect(app.addPlugins(Shaky).pluginNames).toEqual(['Shaky']);
});
