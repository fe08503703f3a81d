import { expect, it } from 'vitest';
import {
  App,
  AppExit,
  Commands,
  MinimalPlugins,
  mut,
  Startup,
  system,
  Tasks,
  Time,
  Update,
} from '../headless.ts';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const finish = (task) => expect.poll(() => task.status, { timeout: 30_000 }).not.toBe('running');

it('visits the world only at the start of a frame, and sleeps by its clock', async () => {
  const log = [];
  const app = new App().addSystems(
    Update,
    system(
      'frame',
      { commands: Commands },
      ({ commands }) => log.push('frame') && commands.spawn(),
    ),
  );
  const task = app.world.resource(Tasks).spawn('guest', async ({ visit, sleep }) => {
    await visit((world) => log.push(`visit ${world.entityCount}`));
    await sleep(0.5);
    return visit((world) => world.resource(Time).elapsed);
  });
  await settle();
  expect(log).toEqual([]);
  for (let frame = 0; frame < 4; frame++) await (app.update(0.25), settle());
  expect(log.slice(0, 2)).toEqual(['visit 0', 'frame']);
  expect([task.status, task.result, app.world.resource(Tasks).count]).toEqual(['done', 1, 0]);
});

it('computes and streams in a worker', async () => {
  const task = new App().world.resource(Tasks).spawn('think', async ({ compute, stream }) => {
    const items = [
      await compute(
        (a, b) => [a * b, process.getBuiltinModule('node:worker_threads').isMainThread],
        6,
        7,
      ),
    ];
    const countFrom = async function* (n) {
      for (;;) yield n++;
    };
    for await (const item of stream(countFrom, 5)) if (items.push(item) === 4) return items;
  });
  await finish(task);
  expect(task.result).toEqual([[42, false], 5, 6, 7]);
});

it('reports a failure in the next frame, and explains a captured variable', async () => {
  const app = new App();
  const outside = 1;
  const task = app.world.resource(Tasks).spawn('leaky', ({ compute }) => compute(() => outside));
  await finish(task);
  expect(task.status).toBe('failed');
  expect(() => app.update()).toThrow(/Task 'leaky' failed: outside is not defined.*pass that in/);
  expect(() => app.update()).not.toThrow();
});

it('cancels what is running, endless workers too, when the app ends', async () => {
  const tasks = [];
  let unwound = 0;
  const start = system('start', { starter: Tasks, exit: mut(AppExit) }, ({ starter, exit }) => {
    const spin = () => {
      for (;;);
    };
    for (const wait of [({ sleep }) => sleep(99), ({ compute }) => compute(spin)]) {
      tasks.push(starter.spawn('slow', (context) => wait(context).finally(() => unwound++)));
    }
    exit.request();
  });
  await new App().addPlugins(MinimalPlugins).addSystems(Startup, start).run();
  await settle();
  expect([tasks.map(({ status }) => status), unwound]).toEqual([['cancelled', 'cancelled'], 2]);
});
