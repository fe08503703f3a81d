import { WITHOUT_WEBGPU } from '../support/index.ts';
import { expect, test } from './audio-page.ts';

test.use(WITHOUT_WEBGPU);

/** Runs in the page. It reports through the console, since to ask would count as a gesture. */
async function playFromTheStart() {
  const { App, AssetServer, AudioOutput, AudioPlayer, AudioPlugin, Sounds } = window.covey;
  const contexts = (window.contexts = []);
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      contexts.push(this);
    }
  };
  window.listeners = [];
  const { addEventListener } = window;
  window.addEventListener = (type, listener, options) => {
    if (options?.signal) window.listeners.push(options.signal);
    addEventListener(type, listener, options);
  };

  const silent = new App().addPlugins(AudioPlugin);
  const app = new App().addPlugins(AudioPlugin);
  const { world } = app;
  const sound = world.resource(AssetServer).load(Sounds, 'assets/marimba.wav');
  const player = world.get(world.spawn(AudioPlayer({ sound, loop: true })), AudioPlayer);
  const report = (label) =>
    console.log(label, world.resource(AudioOutput).awaitingGesture, contexts.length, player.time);
  const frame = async () => {
    await new Promise(requestAnimationFrame);
    silent.update();
    app.update();
  };

  while (!world.resource(Sounds).get(sound)) await frame();
  document.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  for (let count = 0; count < 10; count++) await frame();
  report('before');
  while (contexts.length === 0) await frame();
  report('after');
  while (player.time < 0.1) await frame();
  console.log('playing');
  window.app = app;
}

for (const gesture of ['click', 'key']) {
  test(`sound waits for a real ${gesture}, and starts from its beginning`, async ({
    page,
    open,
  }) => {
    const lines: string[] = [];
    page.on('console', (message) => lines.push(message.text()));
    await open(playFromTheStart);
    await expect.poll(() => lines).toEqual(['before true 0 0']);
    await (gesture === 'click' ? page.mouse.click(20, 20) : page.keyboard.press('a'));
    await expect.poll(() => lines.slice(1)).toEqual(['after false 1 0', 'playing']);

    // As a phone call would.
    await page.evaluate('contexts[0].suspend()');
    await page.mouse.click(20, 20);
    await expect.poll(() => page.evaluate('contexts[0].state')).toBe('running');

    await page.evaluate('app.run()');
    await expect
      .poll(() => page.evaluate('contexts.map(({ state }) => state)'))
      .toEqual(['closed']);
    expect(await page.evaluate('listeners.map(({ aborted }) => aborted)')).toEqual([
      true,
      true,
      true,
    ]);
  });
}

test('a supplied context is resumed by the first gesture, and left open', async ({
  page,
  open,
}) => {
  const lines: string[] = [];
  page.on('console', (message) => lines.push(message.text()));
  await open(async () => {
    const { App, AudioPlayer, audioPlugin, mut, Sounds } = window.covey;
    const context = (window.context = new AudioContext());
    const app = (window.app = new App().addPlugins(audioPlugin({ context })));
    const { world } = app;
    const sound = world
      .resource(mut(Sounds))
      .add({ sampleRate: 8000, channels: [new Float32Array(8000)] });
    const player = world.get(world.spawn(AudioPlayer({ sound })), AudioPlayer);
    for (let frames = 0; player.time === 0 || context.state !== 'running'; frames++) {
      await new Promise(requestAnimationFrame);
      app.update();
      if (frames === 20) console.log(context.state);
    }
    console.log(context.state);
  });
  // This also shows that the browser under test does hold sound back.
  await expect.poll(() => lines).toEqual(['suspended']);
  await page.mouse.click(20, 20);
  await expect.poll(() => lines).toEqual(['suspended', 'running']);
  await page.evaluate('app.run().then(() => new Promise((faded) => setTimeout(faded, 100)))');
  expect(await page.evaluate('context.state')).toBe('running');
});
