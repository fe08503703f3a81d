import { readFileSync } from 'node:fs';
import { expect, SIZE, test } from './scene.ts';

const FONTS = Object.fromEntries(
  ['inter.woff2', 'noto-sans-jp.woff2', 'emoji.ttf'].map((file) => [
    file,
    readFileSync(`public/assets/fonts/${file}`, 'base64'),
  ]),
);

/** The box around what is not black, how much light it holds, and how much of it is half lit. */
function inkOf(shot, side = SIZE) {
  const ink = { left: side, right: -1, top: side, bottom: -1, light: 0, soft: 0 };
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const level = Math.max(...shot.rgb(x, y)) / 255;
      ink.light += level;
      ink.soft += +(level > 0.1 && level < 0.9);
      if (level < 0.5) continue;
      [ink.left, ink.right] = [Math.min(ink.left, x), Math.max(ink.right, x)];
      [ink.top, ink.bottom] = [Math.min(ink.top, y), Math.max(ink.bottom, y)];
    }
  }
  return ink;
}

test.beforeEach(async ({ scene }) => {
  await scene.start();
  await scene.run(async ({ world, kept, ...c }, files) => {
    kept.camera = world.spawn(c.Camera2d, c.Camera({ clearColor: c.Color.BLACK }));
    const assets = world.resource(c.AssetServer);
    assets.addSource('test', (name) => Uint8Array.fromBase64(files[name] ?? 'AAAAAAAA'));
    kept.load = async (name) => {
      const font = assets.load(c.Fonts, `test://${name}`);
      await assets.whenLoaded(font).catch(() => {});
      return font;
    };
    kept.edit = (fields) => Object.assign(world.get(kept.text, c.mut(c.Text2d)), fields);
    kept.box = () => world.get(kept.text, c.Text2dLayout).toJSON();
    kept.atlas = world.resource(c.GlyphAtlas);
  }, FONTS);
});

test('text is placed, coloured, sorted, hidden and freed like a sprite', async ({ scene }) => {
  const edit = (fields) => scene.frame(({ kept }, value) => void kept.edit(value), fields);
  const meshCount = await scene.frame().then(() => scene.run(({ meshes }) => meshes.count));
  const first = await scene.frame(({ world, kept, ...c }) => {
    kept.text = world.spawn(c.Text2d({ text: 'I', size: 80, weight: 900 }));
  });
  expect([first.hex(50, 50), first.hex(20, 50), first.drawCalls]).toEqual([
    '#ffffff',
    '#000000',
    1,
  ]);
  expect((await scene.frame()).uploadedBytes).toBe(0);

  await test.step('a new colour keeps the mesh', async () => {
    const red = await scene.frame(({ kept, world, ...c }) => {
      kept.watch = c.system('watch', { events: c.assetEvents(c.Meshes) }, ({ events }) => events);
      world.runSystem(kept.watch);
      kept.edit({ color: c.Color.hex('#ff4020') });
    });
    expect(red.hex(50, 50)).toBe('#ff4020');
    expect(await scene.run(({ world, kept }) => world.runSystem(kept.watch).length)).toBe(0);
  });

  await test.step('sprites go behind it and in front', async () => {
    const behind = await scene.frame(({ world, kept, ...c }) => {
      const blue = c.Sprite({ color: c.Color.hex('#0000ff'), size: new c.Vec2(70, 20) });
      kept.sprite = world.spawn(blue, c.Transform.fromXyz(0, 0, -1));
    });
    const inFront = await scene.frame(({ world, kept, Transform }) => {
      world.insert(kept.sprite, Transform.fromXyz(0, 0, 1));
    });
    expect([behind.hex(50, 50), behind.hex(20, 50), inFront.hex(50, 50)]).toEqual([
      '#ff4020',
      '#0000ff',
      '#0000ff',
    ]);
    await scene.run(({ world, kept }) => world.despawn(kept.sprite));
  });

  await test.step('the anchor is the corner that stays at the entity', async () => {
    const ink = inkOf(await edit({ text: 'HH', size: 24, anchor: { x: -0.5, y: 0.5 } }));
    const { width, height } = await scene.run(({ kept }) => kept.box());
    expect(height).toBeCloseTo(24 * 1.2);
    expect(Math.abs(ink.left - 51) + Math.abs(ink.right - (48 + width))).toBeLessThan(3);
    expect(Math.abs((ink.top + ink.bottom) / 2 - (50 + height / 2))).toBeLessThan(2);
  });

  await test.step('visibility, layers, culling and disabling', async () => {
    const shown = await scene.frame();
    for (const name of ['Visibility', 'RenderLayers', 'Transform', 'Disabled']) {
      const hidden = await scene.frame(({ world, kept, ...c }, name) => {
        const [hide, show] = {
          Visibility: [c.Visibility('hidden'), c.Visibility],
          RenderLayers: [c.RenderLayers([3])],
          Transform: [c.Transform.fromXyz(60, 0), c.Transform],
          Disabled: [c.Disabled],
        }[name];
        world.insert(kept.text, hide);
        kept.undo = () => (show ? world.insert(kept.text, show) : world.remove(kept.text, c[name]));
      }, name);
      expect(hidden.drawCalls, name).toBe(0);
      expect((await scene.frame(({ kept }) => kept.undo())).pixels, name).toBe(shown.pixels);
    }
  });

  await test.step('texts that are alike share a draw, and all are freed', async () => {
    const twins = await scene.frame(({ world, kept, ...c }) => {
      world.despawn(kept.text);
      kept.twins = [-30, 0, 30].map((y) =>
        world.spawn(c.Text2d({ text: '+1' }), c.Transform.fromXyz(0, y)),
      );
    });
    expect([twins.drawCalls, twins.instances]).toEqual([1, 3]);
    const empty = await scene.frame(({ world, kept, Text2d }) => {
      kept.twins.forEach((twin, at) => (at ? world.despawn(twin) : world.remove(twin, Text2d)));
    });
    expect(empty.colorCount).toBe(1);
    expect(await scene.run(({ meshes }) => meshes.count)).toBe(meshCount);
  });

  await test.step('bad numbers and families are explained', async () => {
    const shot = await scene.frame(({ world, Text2d }) => {
      world.spawn(Text2d({ text: 'a', size: NaN }));
      world.spawn(Text2d({ text: ' \n' }));
      world.spawn(Text2d({ text: 'a', family: 'Press Start 2P' }));
    });
    expect(shot.drawCalls).toBe(1);
    expect(scene.complaints.splice(0)).toEqual([
      expect.stringContaining('must be finite'),
      expect.stringContaining("'Press Start 2P'"),
    ]);
  });
});

test('fonts arrive, vary, kern and leave, and emoji keep their colours', async ({ scene }) => {
  const edit = (fields) => scene.frame(({ kept }, value) => void kept.edit(value), fields);
  const width = async () => (await scene.run(({ kept }) => kept.box())).width;
  const faces = () => scene.run(() => document.fonts.size);

  await scene.frame(({ world, kept, ...c }) => {
    const assets = world.resource(c.AssetServer);
    const held = new Promise((resolve) => (kept.release = resolve));
    assets.addSource('slow', () => held);
    kept.inter = assets.load(c.Fonts, 'slow://inter.woff2');
    kept.text = world.spawn(c.Text2d({ text: 'illi', fonts: [kept.inter], family: 'monospace' }));
  });
  const fallback = await width();
  const loaded = await scene.frame(async ({ world, kept, AssetServer }, file) => {
    kept.release(Uint8Array.fromBase64(file));
    await world.resource(AssetServer).whenLoaded(kept.inter);
  }, FONTS['inter.woff2']);
  expect(await width()).toBeLessThan(fallback / 2);
  expect(inkOf(loaded).right - inkOf(loaded).left).toBeLessThan(fallback / 2);

  const lights = [];
  for (const weight of [200, 400, 550, 900]) lights.push(inkOf(await edit({ weight })).light);
  lights.slice(1).forEach((light, at) => expect(light).toBeGreaterThan(lights[at] * 1.15));

  await test.step('a line is as wide as the browser makes it, kerning included', async () => {
    await edit({ text: 'AVATAR To.', weight: 400 });
    const [kerned, plain] = await scene.run(({ world, kept, Fonts }) =>
      ['normal', 'none'].map((fontKerning) => {
        const pen = document.createElement('canvas').getContext('2d');
        const font = `24px ${world.resource(Fonts).get(kept.inter).family}`;
        Object.assign(pen, { font, fontKerning, textRendering: 'geometricPrecision' });
        return pen.measureText('AVATAR To.').width;
      }),
    );
    expect(plain - kerned).toBeGreaterThan(4);
    expect(await width()).toBeCloseTo(kerned, 1);
    const composed = await edit({ text: '\u00e9\u00f1' });
    expect((await edit({ text: 'e\u0301n\u0303' })).pixels).toBe(composed.pixels);
  });

  await test.step('emoji take opacity but no tint, and a joined one is one glyph', async () => {
    await scene.run(async ({ kept, Color }) => {
      const fonts = [
        kept.inter,
        await kept.load('noto-sans-jp.woff2'),
        await kept.load('emoji.ttf'),
      ];
      kept.edit({ fonts, size: 60, color: Color.hex('#00ff00') });
    });
    const kanji = await edit({ text: '日' });
    expect(Array.from({ length: SIZE }, (_, x) => kanji.hex(x, 45))).toContain('#00ff00');
    expect(await width()).toBeCloseTo(60, 1);
    expect((await edit({ text: '🌸' })).hex(50, 50)).toBe('#ffc93c');
    const faded = await scene.frame(
      ({ kept, Color }) => void kept.edit({ color: Color.BLACK.withAlpha(0.5) }),
    );
    expect(Math.abs(faded.rgb(50, 50)[0] - 188)).toBeLessThanOrEqual(1);
    await edit({ text: '🐦\u200d🔥' });
    expect(await width()).toBeCloseTo(60 * 1.15, 1);
  });

  await scene.run(({ kept }) => kept.load('broken.woff2').then(() => {}));
  expect(scene.complaints.splice(0)).toEqual([
    expect.stringContaining('OTS parsing error'),
    expect.stringMatching(/broken\.woff2.*cannot read it as a font/),
  ]);
  expect(await faces()).toBe(3);
  await scene.frame(
    ({ kept, Color }) => void kept.edit({ text: 'illi', size: 24, color: Color.WHITE }),
  );
  await scene.frame(({ world, kept, AssetServer }) => {
    kept.edit({ fonts: [kept.inter] });
    world.resource(AssetServer).unload(kept.inter);
  });
  expect([await faces(), await width()]).toEqual([2, fallback]);

  await test.step("one of the page's own fonts is used once it has loaded", async () => {
    await scene.frame(({ kept }, file) => {
      document.fonts.add(new FontFace('Late', `url(data:font/woff2;base64,${file})`));
      kept.edit({ family: 'Late, monospace' });
    }, FONTS['inter.woff2']);
    await expect.poll(() => scene.frame().then(width)).toBeLessThan(fallback / 2);
  });

  await scene.run(({ stop, ended }) => (stop(), ended));
  expect(await faces()).toBe(1);
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 50, height: 50 } });

  test('text stays sharp under zoom, and unchanged as the atlas grows and is repacked', async ({
    scene,
  }) => {
    const large = await scene.frame(({ world, kept, Text2d }) => {
      kept.text = world.spawn(Text2d({ text: 'R', size: 40 }));
    });
    const nativeSoft = await scene.run(() => {
      const pen = new OffscreenCanvas(100, 100).getContext('2d');
      pen.font = '80px system-ui';
      pen.fillText('R', 10, 80);
      return pen.getImageData(0, 0, 100, 100).data.filter((level) => level > 25 && level < 230)
        .length;
    });
    expect(inkOf(large).soft).toBeLessThan(nativeSoft * 1.6);
    await scene.frame(({ kept }) => void kept.edit({ size: 5 }));
    const zoomed = await scene.frame(({ world, kept, Transform }) => {
      world.insert(kept.camera, Transform().withScale(1 / 4));
      world.insert(kept.text, Transform().withScale(2));
    });
    expect(zoomed.pixels).toBe(large.pixels);

    const grown = await scene.frame(({ world, kept, ...c }) => {
      const text = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
      kept.other = world.spawn(c.Text2d({ text, size: 20 }), c.Transform.fromXyz(0, 500));
    });
    const size = await scene.run(({ kept }) => kept.atlas.size);
    expect(size).toBeGreaterThan(512);
    expect(grown.pixels).toBe(large.pixels);

    await scene.run(({ app, world, kept, mut, Text2d }) => {
      kept.counts = Array.from({ length: 16 }, (_, frame) => {
        Object.assign(world.get(kept.other, mut(Text2d)), {
          text: '0123456789',
          weight: 100 + frame,
        });
        app.update(1 / 60);
        return kept.atlas.count;
      });
    });
    const [counts, finalSize] = await scene.run(({ kept }) => [kept.counts, kept.atlas.size]);
    expect(counts.some((count, at) => count < counts[at - 1])).toBe(true);
    expect(finalSize).toBe(size);
    expect((await scene.frame()).pixels).toBe(large.pixels);
  });
});
