import { REFERENCE_SIZE } from '../../scripts/capture/references.ts';
import { openStudio } from '../../scripts/capture/studio.ts';
import { loadExample } from '../../src/catalog/index.ts';
import { CANVAS_EXAMPLE, CONSOLE_EXAMPLE, consoleTest, expect, test } from './playground-page.ts';
import { animation } from './programs.ts';

/** Leaves `worker` in scope. It runs `reply`, which can use `data`, a while after each message. */
const slowWorker = (reply: string) => `const worker = new Worker(URL.createObjectURL(new Blob([
  'onmessage = ({ data }) => setTimeout(() => { ${reply} }, 300)',
])));`;

const POOL = `import { component, f32, kernel, mut, workerPool, World } from 'covey/ecs';
const Size = component('Size', { value: f32(2) });
const shrink = kernel('shrink', { size: mut(Size) }, ({ size }) => {
  for (let step = 0; step < 200; step++) size.value = size.value.sqrt();
});
const world = new World();
world.spawnBatch(Array(20_000).fill(Size));
workerPool.resize(2);
workerPool.start().then((count) => {
  world.query(mut(Size)).run(shrink);
  console.log(count, 'started');
});`;

for (const [host, poolSize] of [
  ['plain', 0],
  ['isolated', 2],
] as const) {
  test.describe(`on the ${host} host`, () => {
    test.use({ host });

    consoleTest(
      'a program is finished only once its worker has answered',
      async ({ playground }) => {
        await playground.open(CONSOLE_EXAMPLE);
        await playground.run(`import { Tasks, World } from 'covey/ecs';
new World().resource(Tasks).spawn('count', async ({ stream }) => {
  const slowly = async function* () {
    for (const n of [1, 2, 3]) yield new Promise((go) => setTimeout(go, 300, n));
  };
  for await (const n of stream(slowly)) console.log(n);
});`);
        await expect(playground.log).toContainText('1');
        await playground.expectState('finished');
        expect(await playground.lines()).toEqual(['1', '2', '3']);
      },
    );

    consoleTest(
      'the kernel pool does not keep a program from finishing',
      async ({ playground }) => {
        await playground.open(CONSOLE_EXAMPLE);
        await playground.run(POOL);
        await expect(playground.log).toHaveText(`${poolSize} started`);
        await playground.expectState('finished');
      },
    );
  });
}

consoleTest(
  'a worker that is terminated or fails is waited for no longer',
  async ({ playground }) => {
    await playground.open(CONSOLE_EXAMPLE);
    await playground.run(`${slowWorker('')}
worker.postMessage(0);
setTimeout(() => { worker.terminate(); worker.postMessage(0); console.log('stopped'); }, 100);`);
    await expect(playground.log).toHaveText('stopped');
    await playground.expectState('finished');

    await playground.run(`${slowWorker('throw data')}
worker.onerror = (event) => { event.preventDefault(); console.log('failed'); };
worker.postMessage(0);`);
    await expect(playground.log).toHaveText('failed');
    await playground.expectState('finished');
  },
);

test('a busy worker does not keep the thumbnail over an animation', async ({ playground }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.expectState('finished');
  await playground.run(animation({ setup: `${slowWorker('')} worker.postMessage(0);` }));
  await playground.expectState('running');
});

test('a capture steps each frame after the workers have answered', async ({ browser }) => {
  const text = animation({
    setup: `${slowWorker('postMessage(data)')} worker.onmessage = () => console.log('answer');`,
    eachFrame: "console.log('frame'); if (frame < 5) worker.postMessage(0);",
  });
  const example = loadExample(CANVAS_EXAMPLE);
  const studio = await openStudio(browser);
  try {
    const files = [{ ...example.files[0], text }];
    const { output } = await studio.capture({ ...example, files }, REFERENCE_SIZE);
    expect(output).toBe(`${'frame\nanswer\n'.repeat(4)}frame\n`);
  } finally {
    await studio.close();
  }
});
