import { afterEach, expect, it, vi } from 'vitest';
import {
  changed,
  component,
  i32,
  kernel,
  mut,
  sharedArray,
  workerPool,
  World,
} from '../headless.ts';

const Count = component('Count', { n: i32() }, { toggleable: true });
const steps = Array(2000).fill({ by: 1 });
const defineAdd = () =>
  kernel('add', { count: mut(Count), steps: sharedArray({ by: i32() }) }, ({ count, steps }) => {
    count.n = steps.fold(count.n, (n, { by }) => n.add(by));
  });

/** Returns a function that runs the kernel once, and checks that every row was done exactly once. */
function setUp(rows) {
  const world = new World();
  const add = defineAdd();
  const [off] = world.spawnBatch(Array(rows).fill(Count));
  world.setEnabled(off, Count, false);
  const news = world.query(Count, changed(Count));
  let runs = 0;
  return () => {
    world.query(mut(Count)).run(add, { steps });
    let right = 0;
    runs++;
    news.each(({ n }) => (right += +(n === runs * steps.length)));
    expect([right, world.get(off, Count).n]).toEqual([rows - 1, 0]);
  };
}

afterEach(() => {
  workerPool.resize(0);
  vi.unstubAllGlobals();
});

it('shares rows with workers, across kernels and worlds', async () => {
  workerPool.resize(3);
  expect(await workerPool.start()).toBe(3);
  for (const run of [setUp(10_007), setUp(4_099)]) {
    const before = workerPool.rowsDone;
    await expect
      .poll(() => (run(), workerPool.rowsDone - before), { timeout: 30_000 })
      .toBeGreaterThan(0);
    for (let round = 0; round < 40; round++) run();
  }
});

it('does the work itself when its workers never start, or cannot be made', () => {
  const before = workerPool.rowsDone;
  const posted = vi.fn();
  vi.stubGlobal(
    'Worker',
    class {
      postMessage = posted;
      terminate() {}
    },
  );
  workerPool.resize(2);
  setUp(10_007)();
  expect(posted).toHaveBeenCalled();

  vi.stubGlobal(
    'Worker',
    vi.fn(function () {
      throw new Error('refused');
    }),
  );
  workerPool.resize(1);
  setUp(10_007)();
  expect(workerPool.rowsDone).toBe(before);
});

it('uses one thread, and survives growth, without shared memory', async () => {
  vi.stubGlobal('crossOriginIsolated', false);
  workerPool.resize(2);
  expect([workerPool.size, await workerPool.start()]).toEqual([0, 0]);
  expect(new World().memory.buffer).toBeInstanceOf(ArrayBuffer);
  setUp(50_001)();
});
