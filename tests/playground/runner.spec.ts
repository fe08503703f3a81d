import { CANVAS_EXAMPLE, CONSOLE_EXAMPLE, expect } from './playground-page.ts';
import { animation, GPU_SETUP } from './programs.ts';
import { test } from './slow-screen.ts';

const GREEN = [0, 255, 0];
const COUNTING = animation({ eachFrame: 'Object.assign(window, { frame, time });' });

const ENGINE_APP = (setup: string) => `import { App, DefaultPlugins } from 'covey';
${setup}
await new App().addPlugins(DefaultPlugins).run();`;

test('the thumbnail stands in until the first frame is drawn', async ({ playground }) => {
  await playground.open(CANVAS_EXAMPLE);
  await playground.run(
    animation({ setup: "console.log('waiting'); await new Promise((go) => (onmessage = go));" }),
  );
  await expect(playground.log).toHaveText('waiting');
  await playground.expectState('loading');
  await expect(playground.thumbnail).toBeVisible();
  await expect(playground.thumbnail).toHaveJSProperty('naturalWidth', 960);

  await playground.frame().evaluate(() => postMessage('go', '*'));
  await playground.expectState('running');
  await expect(playground.thumbnail).toBeHidden();
  expect(await playground.pixel()).toEqual(GREEN);
});

test('twenty quick Runs leave one program and one device', async ({ playground, page }) => {
  const countDevices = () => {
    if ('devices' in window) return;
    const { requestDevice } = GPUAdapter.prototype;
    Object.assign(window, { devices: 0 });
    GPUAdapter.prototype.requestDevice = function (descriptor) {
      Object.assign(window, { devices: Reflect.get(window, 'devices') + 1 });
      return requestDevice.call(this, descriptor);
    };
  };
  await page.addInitScript(countDevices);
  await playground.open(CANVAS_EXAMPLE);
  // An init script can miss a sandboxed frame, so the program installs it too.
  await playground.write(
    `(${countDevices})();\n${animation({ setup: "console.log('started');" })}`,
  );
  // Growing gaps catch each run at a different stage of starting.
  await playground.button('Run').evaluate(async (run: HTMLElement) => {
    for (let i = 0; i < 20; i++) {
      await new Promise((resolve) => setTimeout(resolve, i * i));
      run.click();
    }
  });
  await playground.expectState('running');
  await expect(playground.log).toHaveText('started');
  const devices = page.frames().map((frame) => frame.evaluate('devices'));
  expect(await Promise.all(devices)).toEqual([0, 1]);
});

test('it pauses off screen, and no time passes meanwhile', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await playground.open(CANVAS_EXAMPLE);
  await playground.run(COUNTING);
  await page.evaluate(() => scrollTo(0, 0));
  await playground.expectState('running');

  await page.evaluate(() => {
    document.body.style.paddingBottom = '200vh';
    scrollTo(0, document.body.scrollHeight);
  });
  await playground.expectState('paused');
  await page.waitForTimeout(300);
  const read = () => playground.frame().evaluate<number[]>('[frame, time, performance.now()]');
  const [frames, time, now] = await read();
  await page.waitForTimeout(1500);
  expect((await read())[0]).toBe(frames);

  await page.evaluate(() => scrollTo(0, 0));
  await playground.expectState('running');
  await expect.poll(async () => (await read())[0]).toBeGreaterThan(frames);
  const [, laterTime, laterNow] = await read();
  expect(laterTime).toBeGreaterThanOrEqual(time);
  expect(laterTime - time).toBeLessThan(laterNow - now - 1000);
});

test('the reader can pause it', async ({ playground }) => {
  await playground.open(CANVAS_EXAMPLE);
  await playground.run(COUNTING);
  await playground.button('Pause').click();
  await playground.expectState('paused');
  expect(await playground.pixel()).toEqual(GREEN);
  await playground.button('Resume').click();
  await playground.expectState('running');
});

test('under reduced motion it waits for a click', async ({ playground, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await playground.open(CANVAS_EXAMPLE);
  const play = playground.runner.getByRole('button', { name: 'Play' });
  await expect(play).toBeVisible();
  await playground.expectState('idle');
  await expect(playground.thumbnail).toBeVisible();
  expect(page.frames()).toHaveLength(1);
  await play.click();
  await playground.expectState('running');
});

const KEEP_DEVICE = `const { requestDevice } = GPUAdapter.prototype;
GPUAdapter.prototype.requestDevice = async function (options) {
  return (window.device = await requestDevice.call(this, options));
};`;
const LOSERS = {
  'raw WebGPU': `${KEEP_DEVICE}\n${animation()}`,
  'the engine': ENGINE_APP(KEEP_DEVICE),
};
for (const [name, source] of Object.entries(LOSERS)) {
  test(`a device lost under ${name} gives a message and a restart`, async ({ playground }) => {
    await playground.open(CANVAS_EXAMPLE);
    await playground.run(source);
    await playground.expectState('running');
    await playground.frame().evaluate('window.device.destroy()');
    await playground.expectState('error');
    await expect(playground.runner).toContainText('The GPU device was lost');
    await playground.button('Restart').click();
    await playground.expectState('running');
  });
}

test('a crash of the GPU process gives a message and a restart', async ({
  playground,
  browser,
}) => {
  await playground.open(CANVAS_EXAMPLE);
  await playground.expectState('running');
  const session = await browser.newBrowserCDPSession();
  await session.send('Browser.crashGpuProcess');
  await expect(playground.runner).toContainText('The GPU device was lost');
  await playground.button('Restart').click();
  await playground.expectState('running');
});

test('a program that tidies its device away has simply finished', async ({ playground }) => {
  await playground.open(CONSOLE_EXAMPLE);
  await playground.run(`${GPU_SETUP}\ndevice.destroy(); await device.lost; console.log('tidy');`);
  await playground.expectState('finished');
  await expect(playground.log).toHaveText('tidy');
});

test('on a phone, Run floats the picture over the editor', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await playground.open(CANVAS_EXAMPLE);
  await playground.write(COUNTING);
  await playground.button('Run').evaluate((run) => run.scrollIntoView());
  await expect(playground.runner).not.toBeInViewport();
  await playground.run();
  await playground.expectState('running');
  await expect(page.locator('iframe')).toBeInViewport({ ratio: 1 });
  await playground.button('Close the preview').click();
  await playground.expectState('paused');
});
