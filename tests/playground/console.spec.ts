import { WITHOUT_WEBGPU } from '../support/index.ts';
import { CONSOLE_EXAMPLE, expect, test } from './playground-page.ts';

test.use(WITHOUT_WEBGPU);

test.beforeEach(({ playground }) => playground.open(CONSOLE_EXAMPLE));

test("a console example's output takes the canvas's place", async ({ playground }) => {
  await playground.expectState('finished');
  await expect(playground.runner.getByRole('log')).toHaveText('Hello, world!');
  await expect(playground.thumbnail).toBeHidden();
});

test('logged text stays text', async ({ playground }) => {
  const markup = '</script><img src=x onerror="document.title=1"><b>&amp;</b>';
  await playground.run(`console.log('${markup}'); throw new Error('${markup}');`);
  await playground.expectState('error');
  expect(await playground.lines()).toEqual([markup, `main.ts:1 Error: ${markup}`]);
  await expect(playground.log.locator('img, b')).toHaveCount(0);
});

test('logging every frame keeps only the newest lines', async ({ playground }) => {
  await playground.run(`let n = 0;
requestAnimationFrame(function tick() {
  for (let i = 0; i < 30; i++) console.log('line', ++n);
  if (n < 3000) requestAnimationFrame(tick);
  else console.log('x'.repeat(1e6));
});`);
  await playground.expectState('finished');
  const lines = await playground.lines();
  expect(lines).toHaveLength(500);
  expect(lines.at(-2)).toBe('line 3000');
  expect(lines.at(-1)!.length).toBeLessThan(4100);
  await expect(playground.log.locator('> div').last()).toBeInViewport();
});

test('a program is finished only when nothing is scheduled', async ({ playground }) => {
  await playground.run(`const timer = setInterval(() => console.log('tick'), 50);
onmessage = () => { clearInterval(timer); setTimeout(() => console.log('last'), 100); };`);
  await expect(playground.log).toContainText('tick');
  await playground.expectState('running');
  await playground.frame().evaluate(() => postMessage('end', '*'));
  await playground.expectState('finished');
  expect((await playground.lines()).at(-1)).toBe('last');
});
