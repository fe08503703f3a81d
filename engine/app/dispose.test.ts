import { expect, it, vi } from 'vitest';
import { workerPool } from '../kernel/index.ts';
import { Tasks } from '../task/index.ts';
import { App, MinimalPlugins, plugin } from './index.ts';

it('ends an app whose runner would wait for ever, and frees its plugins and tasks', async () => {
  const dispose = vi.fn();
  const app = new App().addPlugins(plugin('Held', { dispose }));
  const task = app.world.resource(Tasks).spawn('wait', ({ sleep }) => sleep(9));
  const { promise: running, resolve } = Promise.withResolvers();
  const ended = app.setRunner(() => new Promise(() => resolve())).run();
  await running;
  await Promise.all([app.dispose(), app.dispose()]);
  expect([await ended, task.status, dispose.mock.calls.length]).toEqual([0, 'cancelled', 1]);
});

it('stops between plugins that are getting ready, and frees those that got there', async () => {
  const steps = [];
  const noting = (name) =>
    plugin(name, {
      ready: async () => void steps.push(name),
      dispose: () => steps.push(`-${name}`),
    });
  const app = new App()
    .addPlugins(noting('a'), noting('b'))
    .setRunner(() => void steps.push('ran'));
  const ended = app.run();
  await app.dispose();
  expect([await ended, steps]).toEqual([0, ['a', '-a']]);
});

it("stops the kernels' workers when the last app ends, and no sooner", async () => {
  const stop = vi.spyOn(workerPool, 'stop');
  const apps = [new App(), new App()].map((app) => app.addPlugins(MinimalPlugins));
  const ended = apps.map((app) => app.run());
  await apps[0].dispose();
  expect(stop).not.toHaveBeenCalled();
  await apps[1].dispose();
  expect(stop).toHaveBeenCalledOnce();
  await Promise.all(ended);
  stop.mockRestore();
});
