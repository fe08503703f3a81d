import { expect, test } from './scene.ts';

test.use({ deviceScaleFactor: 2 });

const square = ({ world, Camera2d, Sprite, Vec2 }) => {
  world.spawn(Camera2d);
  world.spawn(Sprite({ size: new Vec2(20, 20) }));
};
const canvasSize = () => {
  const { width, height } = document.querySelector('canvas')!;
  return [width, height];
};

test('the canvas has a pixel for each of the screen’s, through resizes', async ({
  scene,
  page,
}) => {
  await scene.start();
  const shot = await scene.frame(square);
  expect(await scene.run(canvasSize)).toEqual([200, 200]);
  expect([shot.hex(80, 100), shot.hex(79, 100)]).toEqual(['#ffffff', '#1b1e2b']);

  await page.setViewportSize({ width: 160, height: 60 });
  const wide = await scene.frame();
  expect(await scene.run(canvasSize)).toEqual([320, 120]);
  expect([wide.hex(140, 40), wide.hex(139, 40), wide.hex(140, 39)]).toEqual([
    '#ffffff',
    '#1b1e2b',
    '#1b1e2b',
  ]);
});

test('an unstyled canvas keeps its size, and may be hidden for a while', async ({
  scene,
  page,
}) => {
  await page.evaluate(
    () => (document.body.innerHTML = '<canvas id="game" width="80" height="40">'),
  );
  await scene.start('#game');
  await scene.frame(square);
  expect(await scene.frame(() => (document.body.hidden = true))).toMatchObject({ drawCalls: 0 });
  const shot = await scene.frame(() => (document.body.hidden = false));
  expect([await scene.run(canvasSize), shot.hex(80, 40)]).toEqual([[160, 80], '#ffffff']);

  const sizes = await scene.run(({ app }) =>
    ['max-width: 41px', 'max-width: 17px', 'max-width: none', 'height: 20px', 'width: 100%'].map(
      (css) => {
        document.head.innerHTML = `<style>canvas { ${css} }</style>`;
        app.update(0);
        app.update(0);
        return `${game.clientWidth}×${game.clientHeight}`;
      },
    ),
  );
  expect(sizes, 'its shape is as the page gave it').toEqual([
    '41×21',
    '17×9',
    '80×40',
    '40×20',
    '100×50',
  ]);
  await expect(scene.start('#game')).rejects.toThrow(/Two windows/);
});

test('ending the app removes the canvas that it made', async ({ scene, page }) => {
  await expect(scene.start('#nothing')).rejects.toThrow(/'#nothing' does not lead to one/);
  await scene.start();
  await scene.frame(square);
  expect(await scene.run(({ stop, ended }) => (stop(), ended))).toBe(0);
  await expect(page.locator('canvas')).toHaveCount(0);
});

test('every 3D pass survives resizes under MSAA, down to 0×0 and 1×1', async ({ scene, page }) => {
  await scene.start();
  await scene.run(({ world, meshes, ...c }) => {
    world.insertResource(c.AmbientLight({ intensity: 1 }));
    world.spawn(
      c.Camera3d,
      c.Bloom,
      c.Fxaa,
      c.NormalPrepass,
      c.GpuCulling,
      c.Transform.fromXyz(0, 0, 1),
    );
    world.spawn(c.Mesh3d(meshes.add(c.rectangle(99, 99))));
  });
  for (const [width, height] of [
    [30, 7],
    [0, 0],
    [0, 20],
    [0.5, 0.5],
    [41, 33],
  ]) {
    await page.locator('canvas').evaluate((canvas, size) => Object.assign(canvas.style, size), {
      width: `${width}px`,
      height: `${height}px`,
    });
    expect((await scene.frame()).drawCalls).toBe(width * height > 0 ? 2 : 0);
  }
  expect((await scene.frame()).hex(80, 64)).toBe('#ffffff');
});
