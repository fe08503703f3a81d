import { WITHOUT_WEBGPU } from '../support/index.ts';
import { CANVAS_EXAMPLE, CONSOLE_EXAMPLE, expect, test } from './playground-page.ts';

test.use(WITHOUT_WEBGPU);

// It reports through the console, since Chromium counts anything that Playwright evaluates as a gesture.
const PLAYER = `import { App, AssetServer, AudioOutput, AudioPlayer, AudioPlugin, Sounds } from 'covey';
document.body.appendChild(document.createElement('canvas')).getContext('2d').fillRect(0, 0, 9, 9);
window.AudioContext = class extends AudioContext {
  constructor() { super(); window.context = this; }
};
const app = new App().addPlugins(AudioPlugin);
const { world } = app;
const sound = world.resource(AssetServer).load(Sounds, 'assets/marimba.wav');
const player = world.get(world.spawn(AudioPlayer({ sound, loop: true })), AudioPlayer);
let said;
requestAnimationFrame(function frame() {
  app.update();
  const isWaiting = world.resource(AudioOutput).awaitingGesture && !window.context;
  const news = isWaiting ? world.resource(Sounds).get(sound) && 'waiting' : player.time > 0 && 'playing';
  if (news && news !== said) console.log((said = news));
  requestAnimationFrame(frame);
});`;

test('sound starts with a click on the stage, and pauses with the program', async ({
  playground,
  page,
}) => {
  const warnings: string[] = [];
  page.on(
    'console',
    (message) => /AudioContext/.test(message.text()) && warnings.push(message.text()),
  );
  await playground.open(CANVAS_EXAMPLE);
  await playground.run(PLAYER);
  await playground.expectState('running');
  await expect.poll(() => playground.lines()).toEqual(['waiting']);
  const { x, y, width, height } = (await playground.runner.boundingBox())!;
  const clickStage = () => page.mouse.click(x + width / 2, y + height / 2);
  await clickStage();
  await expect.poll(() => playground.lines()).toEqual(['waiting', 'playing']);

  const state = () => playground.frame().evaluate('context.state');
  const clock = () => playground.frame().evaluate('context.currentTime');
  await playground.button('Pause').click();
  await expect.poll(state).toBe('suspended');
  await clickStage();
  await playground.frame().evaluate('void (window.resumed = context.resume())');
  const pausedAt = await clock();
  await page.waitForTimeout(200);
  expect([await state(), await clock()]).toEqual(['suspended', pausedAt]);
  await playground.button('Resume').click();
  expect(await playground.frame().evaluate('resumed.then(() => context.state)')).toBe('running');

  await page.setViewportSize({ width: 390, height: 700 });
  await page.evaluate(() => {
    document.body.style.paddingBottom = '200vh';
    scrollTo(0, document.body.scrollHeight);
  });
  await expect.poll(state).toBe('suspended');
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(state).toBe('running');
  expect(warnings).toEqual([]);
});

test('a program is not finished while a sound is being decoded', async ({ playground }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.expectState('finished');
  await playground.runner.evaluate((runner) =>
    new MutationObserver(() => {
      if (runner.dataset.state === 'finished')
        window.saidByEnd ??= document.querySelector('[role=log]').textContent;
    }).observe(runner, { attributeFilter: ['data-state'] }),
  );
  // Resampling to a high rate keeps the decoder busy long after the program's last line.
  await playground.run(`const bytes = await (await fetch('assets/marimba.wav')).arrayBuffer();
void new OfflineAudioContext(1, 1, 768000).decodeAudioData(bytes).then(() => console.log('decoded'));`);
  await expect.poll(() => playground.page.evaluate('window.saidByEnd')).toBe('decoded');
});
