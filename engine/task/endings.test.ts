import { expect, it, vi } from 'vitest';
import { App } from '../app/index.ts';
import { VirtualTime } from '../time/index.ts';
import { Tasks } from './index.ts';

const settle = () => new Promise((resolve) => setTimeout(resolve));

it.each([
  ['left alone', () => {}],
  ['replaced', (app: App) => app.insertResource(VirtualTime({}))],
  ['cleared', (app: App) => app.world.clearResources()],
])('wakes a sleeper in the right frame when the clock is %s', async (_, meddle) => {
  const app = new App();
  const task = app.world.resource(Tasks).spawn('nap', ({ sleep }) => sleep(1));
  for (let frame = 1; frame <= 10; frame++) {
    expect(task.status).toBe('running');
    app.update(0.1);
    if (frame === 5) meddle(app);
    await settle();
  }
  expect(task.status).toBe('done');
});

it('leaves no unhandled rejection when a task is cancelled with work in hand', async () => {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  const task = new App().world.resource(Tasks).spawn('pair', async ({ compute, visit }) => {
    const [first, second] = [compute(() => 1), compute(() => 2)];
    try {
      return (await first) + (await second);
    } finally {
      void visit(() => {});
    }
  });
  task.cancel();
  await settle();
  process.off('unhandledRejection', unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

it('reports a failure that comes after the last frame', async () => {
  const app = new App().setRunner(async () => {
    app.world.resource(Tasks).spawn('late', () => Promise.reject(new Error('lost')));
    await settle();
  });
  await expect(app.run()).rejects.toThrow("Task 'late' failed: lost");
});
