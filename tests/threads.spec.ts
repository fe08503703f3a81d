import { CONSOLE_EXAMPLE, consoleTest as test, expect } from './playground/playground-page.ts';

const PROGRAM = `
import { component, i32, kernel, mut, platform, sharedArray, workerPool, World } from 'covey/ecs';

const Count = component('Count', { n: i32() });
const add = kernel('add', { count: mut(Count), steps: sharedArray({ by: i32() }) }, ({ count, steps }) => {
  count.n = steps.fold(count.n, (n, { by }) => n.add(by));
});
const world = new World();
world.spawnBatch(Array(20_003).fill(Count));
const counts = world.query(mut(Count));

workerPool.resize(2);
const workers = await workerPool.start();
let runs = 0;
do {
  counts.run(add, { steps: Array(2000).fill({ by: 1 }) });
  runs++;
} while (workers > 0 && workerPool.rowsDone === 0 && runs < 2000);
const right = [...counts].filter(([{ n }]) => n === runs * 2000).length;
console.log(platform().sharedMemory, workers, workerPool.rowsDone > 0, right);`;

for (const [host, outcome] of [
  ['isolated', 'true 2 true 20003'],
  ['plain', 'false 0 false 20003'],
] as const) {
  test.describe(`on a host that is ${host}`, () => {
    test.use({ host });

    test('a large kernel run is right, and uses workers if it can', async ({ playground }) => {
      await playground.open(CONSOLE_EXAMPLE);
      await playground.run(PROGRAM);
      await expect(playground.log).toHaveText(outcome);
    });
  });
}
