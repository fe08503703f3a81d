import { expect, SIZE, test } from './shared-scene.ts';

const [RED, GREEN, BLUE, WHITE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff', '#000000'];
const EVERY_PIXEL = Array.from({ length: SIZE * SIZE }, (_, at) => [
  at % SIZE,
  Math.floor(at / SIZE),
]);

test.beforeEach(async ({ scene }) => {
  await scene.start();
  await scene.run(({ world, kept, ...c }) => {
    kept.camera = world.spawn(c.Camera2d, c.Camera({ clearColor: c.Color.BLACK }));
    kept.sheets = world.resource(c.mut(c.SpriteSheets));
    kept.paint = (width, height, colorAt, settings) => {
      const data = new Uint8Array(width * height * 4);
      for (let at = 0; at < width * height; at++) {
        const rgb = colorAt(at % width, Math.floor(at / width));
        data.set([rgb >> 16, rgb >> 8, rgb, 255], at * 4);
      }
      return { width, height, data, ...settings };
    };
    kept.clear = () =>
      [...world.query(c.having(c.Sprite))].forEach(([entity]) => world.despawn(entity));
  });
});

test('frames, flips, anchors and tints are one draw, and each edit uploads only itself', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, images, kept, mut, Sprite, Transform, Vec2, Color }) => {
    // The first frame has a colour in each quarter, and the second is white.
    const quarters = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff];
    const image = images.add(
      kept.paint(42, 20, (x, y) => (x >= 20 ? 0xffffff : quarters[+(x >= 10) + 2 * +(y >= 10)])),
    );
    const sheet = kept.sheets.add({ image, columns: 2, gap: 2 });
    const put = (x, y, init) => world.spawn(Sprite({ sheet, ...init }), Transform.fromXyz(x, y));
    kept.first = put(-30, 30, {});
    put(0, 30, { flipX: true });
    put(30, 30, { flipY: true });
    put(-40, -10, { anchor: new Vec2(-0.5, -0.5), flipX: true });
    put(0, 0, { frame: 1, color: Color.hex('#00ff00'), size: new Vec2(0, 4) });
    world.get(put(30, 0, {}), mut(Transform)).scale.x = -1;
    put(0, -30, { sheet: undefined, image });
  });
  const corners = ({ hex }, x, y) => [
    hex(x - 10, y - 10),
    hex(x + 9, y - 10),
    hex(x - 10, y + 9),
    hex(x - 11, y),
  ];
  expect(
    [
      [20, 20],
      [50, 20],
      [80, 20],
      [20, 50],
      [80, 50],
    ].map(([x, y]) => corners(shot, x, y)),
  ).toEqual([
    [RED, GREEN, BLUE, BLACK],
    [GREEN, RED, WHITE, BLACK],
    [BLUE, WHITE, RED, BLACK],
    [GREEN, RED, WHITE, BLACK],
    [GREEN, RED, WHITE, BLACK],
  ]);
  expect([shot.hex(40, 48), shot.hex(40, 47), shot.hex(29, 70), shot.hex(70, 70)]).toEqual([
    GREEN,
    BLACK,
    RED,
    WHITE,
  ]);
  expect([shot.drawCalls, shot.instances]).toEqual([1, 7]);

  const beyond = await scene.frame(
    ({ world, kept, mut, Sprite }) => void (world.get(kept.first, mut(Sprite)).frame = 2),
  );
  const moved = await scene.frame(
    ({ world, kept, mut, Transform }) =>
      void (world.get(kept.first, mut(Transform)).translation.y += 1),
  );
  await scene.frame(
    ({ world, kept, mut, Sprite }) => void (world.get(kept.first, mut(Sprite)).frame = 3),
  );
  expect([beyond.hex(10, 10), beyond.uploadedBytes, moved.uploadedBytes]).toEqual([
    WHITE,
    1024,
    1024,
  ]);
  expect(scene.complaints.splice(0)).toEqual([
    expect.stringMatching(/frame 2, but .* has frames 0 to 1/),
  ]);
});

test('no frame takes colour from its neighbours, and pixel art is crisp and seamless', async ({
  scene,
}) => {
  for (const msaa of [true, false]) {
    const shot = await scene.frame(({ world, images, kept, ...c }, msaa) => {
      kept.clear();
      world.get(kept.camera, c.mut(c.Camera)).msaa = msaa;
      // Each sheet shows a green frame that has red all around it.
      const sheets = ['linear', 'nearest'].flatMap((filter) => {
        const grids = [16, 12, 7].map((side) => {
          const isMiddle = (at) => Math.floor(at / side) === 1;
          const image = images.add(
            kept.paint(
              side * 3,
              side * 3,
              (x, y) => (isMiddle(x) && isMiddle(y) ? 0x00ff00 : 0xff0000),
              { filter },
            ),
          );
          return kept.sheets.add({ image, columns: 3, rows: 3 });
        });
        const loose = Array.from({ length: 9 }, (_, at) =>
          images.add(kept.paint(9 + at, 13, () => (at === 4 ? 0x00ff00 : 0xff0000), { filter })),
        );
        return [...grids, kept.sheets.add(c.packAtlas(images, loose))];
      });
      sheets.forEach((sheet, row) =>
        [0.6, 1.1, 1.7, 2.5, 3.3, 5, 7.7, 9].forEach((side, column) => {
          const place = c.Transform.fromXyz(column * 12.13 - 43, row * 12.07 - 43);
          const entity = world.spawn(
            c.Sprite({ sheet, frame: 4, size: new c.Vec2(side, side) }),
            place,
          );
          world.get(entity, c.mut(c.Transform)).rotateZ(column % 3 && column + row);
        }),
      );
      // These are magnified, and lie behind the rest.
      for (const sheet of sheets)
        world.spawn(
          c.Sprite({
            sheet,
            frame: 4,
            size: new c.Vec2(97.3, 96.6),
            color: c.Color.WHITE.withAlpha(0.1),
          }),
          c.Transform.fromXyz(0.2, 0.3, -1),
        );
    }, msaa);
    expect(EVERY_PIXEL.filter(([x, y]) => shot.rgb(x, y)[0] > 0)).toEqual([]);
    expect(EVERY_PIXEL.filter(([x, y]) => shot.hex(x, y) === GREEN).length).toBeGreaterThan(800);
  }

  for (const [scale, shift, msaa] of [
    [1, 0, true],
    [3, 0, true],
    [3, 0.5, false],
    [2.37, 0.21, true],
  ]) {
    const shot = await scene.frame(
      ({ world, images, kept, ...c }, [scale, shift, msaa]) => {
        kept.clear();
        world.get(kept.camera, c.mut(c.Camera)).msaa = msaa;
        const checks = (x, y) => (x < 10 ? 0xff0000 : (x + y) % 2 ? 0x00ff00 : 0x00ffff);
        const sheet = kept.sheets.add({
          image: images.add(kept.paint(20, 10, checks, { filter: 'nearest' })),
          columns: 2,
        });
        const side = 10 * scale;
        for (let at = 0; at < 121; at++) {
          const [x, y] = [at % 11, Math.floor(at / 11)].map((step) => (step - 5) * side + shift);
          world.spawn(
            c.Sprite({ sheet, frame: 1, size: new c.Vec2(side, side) }),
            c.Transform.fromXyz(x, y),
          );
        }
      },
      [scale, shift, msaa],
    );
    // A seam would let the black background dim the green.
    expect(EVERY_PIXEL.filter(([x, y]) => !shot.hex(x, y).startsWith('#00ff'))).toEqual([]);
    if (!Number.isInteger(scale)) continue;
    expect(shot.colorCount).toBe(2);
    expect(
      EVERY_PIXEL.filter(
        ([x, y]) =>
          Math.min(x, y) >= scale &&
          [shot.hex(x - scale, y), shot.hex(x, y - scale)].includes(shot.hex(x, y)),
      ),
    ).toEqual([]);
  }

  const shrunk = await scene.frame(({ world, images, kept, ...c }) => {
    kept.clear();
    const image = images.add(kept.paint(128, 64, (x) => (x % 4 ? 0 : 0xffffff)));
    world.spawn(
      c.Sprite({ sheet: kept.sheets.add({ image, columns: 2 }), size: new c.Vec2(8, 8) }),
    );
  });
  // Mip levels are still used: a quarter of white is 137 in sRGB.
  expect(Math.abs(shrunk.rgb(50, 50)[0] - 137)).toBeLessThanOrEqual(2);
});

test('a sprite is culled by its own rectangle, which follows its image', async ({ scene }) => {
  const seen = (edit) =>
    scene.run(edit).then(() =>
      scene.run(({ app, world, kept, Cameras, RenderStats }) => {
        app.update(1 / 60);
        const names = Object.keys(kept.all).filter((name) =>
          world.resource(Cameras).sees(kept.camera, kept.all[name]),
        );
        return [names.join(' '), world.resource(RenderStats).instances];
      }),
    );
  expect(
    await seen(({ world, images, kept, Sprite, Transform, Vec2, ...c }) => {
      const put = (x, init, ...rest) =>
        world.spawn(Sprite({ size: new Vec2(10, 60), ...init }), Transform.fromXyz(x, 0), ...rest);
      kept.image = images.add({ width: 1, height: 1 });
      images.remove(kept.image);
      kept.sheet = kept.sheets.add({ image: kept.image, columns: 2 });
      kept.all = {
        edge: put(54, {}),
        beyond: put(56, {}),
        anchoredIn: put(59, { anchor: new Vec2(0.5, 0) }),
        anchoredOut: put(51, { anchor: new Vec2(-0.5, 0) }),
        turned: put(75, {}),
        unculled: put(500, {}, c.NoFrustumCulling),
        whole: put(65, { image: kept.image, size: Vec2.ZERO }),
        framed: put(65, { sheet: kept.sheet, size: Vec2.ZERO }),
      };
      world.get(kept.all.turned, c.mut(Transform)).rotateZ(Math.PI / 2);
    }),
  ).toEqual(['edge anchoredIn turned unculled', 4]);
  expect(
    await seen(({ images, kept }) =>
      images.set(
        kept.image,
        kept.paint(40, 4, () => 0),
      ),
    ),
  ).toEqual(['edge anchoredIn turned unculled whole', 5]);
  expect(
    await seen(({ images, kept }) =>
      images.set(
        kept.image,
        kept.paint(80, 4, () => 0),
      ),
    ),
  ).toEqual(['edge anchoredIn turned unculled whole framed', 6]);
  expect(
    await seen(({ world, kept, NoFrustumCulling }) => {
      kept.sheets.set(kept.sheet, { image: kept.image, columns: 4 });
      world.remove(kept.all.unculled, NoFrustumCulling);
    }),
  ).toEqual(['edge anchoredIn turned whole', 4]);
  expect(
    await seen(({ world, kept, mut, Sprite }) => {
      world.get(kept.all.beyond, mut(Sprite)).size.x = 14;
      world.get(kept.all.whole, mut(Sprite)).sheet = kept.sheet;
    }),
  ).toEqual(['edge beyond anchoredIn turned', 4]);
});

test('the order at one z outlasts hiding, mirroring and a change of frame', async ({ scene }) => {
  const first = await scene.frame(({ world, images, kept, Sprite, Transform }) => {
    const sheets = [0xff0000, 0x00ff00].map((rgb) =>
      kept.sheets.add({ image: images.add(kept.paint(40, 20, () => rgb)), columns: 2 }),
    );
    kept.reds = [];
    for (const x of [-30, 0, 30]) {
      kept.reds.push(world.spawn(Sprite({ sheet: sheets[0] }), Transform.fromXyz(x, 0)));
      world.spawn(Sprite({ sheet: sheets[1] }), Transform.fromXyz(x, 5));
    }
  });
  const later = await scene.frame(({ app, world, kept, mut, Sprite, Transform, Visibility }) => {
    for (const red of kept.reds) world.insert(red, Visibility('hidden'));
    app.update(1 / 60);
    for (const red of kept.reds) world.insert(red, Visibility('inherited'));
    world.get(kept.reds[0], mut(Sprite)).frame = 1;
    world.get(kept.reds[1], mut(Transform)).scale.x = -1;
  });
  expect([first.hex(50, 50), first.hex(50, 58), first.drawCalls, later.drawCalls]).toEqual([
    GREEN,
    RED,
    2,
    2,
  ]);
  expect(later.pixels).toBe(first.pixels);
});

test('a 2D material multiplies its image, colour and vertex colours, and a shader gets the product', async ({
  scene,
}) => {
  const shot = await scene.compiledFrame(({ world, images, meshes, colors, kept, ...c }) => {
    const image = images.add(
      kept.paint(2, 1, (x) => (x ? 0x00ffff : 0xffffff), { filter: 'nearest' }),
    );
    const square = c.rectangle(40, 20);
    const yellow = meshes.add(square.with({ colors: Array(4).fill([1, 1, 0, 1]).flat() }));
    const source = 'fn fragment(in: Surface) -> vec4f { return in.color.gbra; }';
    const materials = [
      { image },
      { image, color: c.Color.hex('#ff00ff') },
      { image, shader: c.shader('Swap', { source })() },
    ];
    materials.forEach((material, at) =>
      world.spawn(
        c.Mesh2d(yellow),
        c.MeshMaterial2d(colors.add(material)),
        c.Transform.fromXyz(0, 30 - at * 30, at),
      ),
    );
    world.spawn(
      c.Sprite({ size: new c.Vec2(4, 100), color: c.Color.hex('#0000ff') }),
      c.Transform.fromXyz(0, 0, 0.5),
    );
  });
  expect([20, 50, 80].map((y) => [shot.hex(35, y), shot.hex(65, y), shot.hex(49, y)])).toEqual([
    ['#ffff00', GREEN, BLUE],
    [RED, BLACK, RED],
    ['#ff00ff', RED, '#ff00ff'],
  ]);
});

test('a pipeline of your own gets the view and its uniforms, and follows the camera', async ({
  scene,
}) => {
  const probes = ({ hex }) => [hex(55, 45), hex(45, 45), hex(55, 15)];
  const first = await scene.compiledFrame(({ world, kept, ...c }) => {
    const Wedge = c.shader('Wedge', {
      source: `@vertex fn v(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
          return view.clip_from_world * vec4f(f32(i & 1) * 30, f32(i >> 1) * 30, 0, 1);
        }
        @fragment fn f() -> @location(0) vec4f { return uniforms.tint; }`,
      uniforms: { tint: c.color() },
    });
    const wedge = c.system('wedge', { view: c.RenderView }, ({ view }) => {
      if (view.setPipeline(Wedge({ tint: c.Color.hex('#00ff00') }), kept.options))
        view.pass.draw(3);
    });
    world.spawn(c.Sprite({ size: new c.Vec2(20, 20), color: c.Color.hex('#ff0000') }));
    world.insert(kept.camera, c.RenderGraph({ transparent: [wedge] }));
  });
  const added = await scene.compiledFrame(({ world, kept, mut, Camera }) => {
    world.get(kept.camera, mut(Camera)).msaa = false;
    kept.options = {
      blend: { color: { operation: 'add', srcFactor: 'one', dstFactor: 'one' }, alpha: {} },
    };
  });
  expect([probes(first), probes(added)]).toEqual([
    [GREEN, RED, BLACK],
    ['#ffff00', RED, BLACK],
  ]);
  await expect(
    scene.frame(({ kept }) => (kept.options = { topology: 'line-list' })),
  ).rejects.toThrow(/no option 'topology'/);
});

test("an atlas keeps a bitmap's faint colours exactly, and a 2D camera draws it over a 3D one", async ({
  scene,
}) => {
  const wrong = await scene.run(async ({ images, packAtlas }) => {
    // Every colour at every alpha but 0, where colour means nothing.
    const given = new ImageData(256, 255);
    for (let at = 0; at < 256 * 255; at++)
      given.data.set([at % 256, 255 - (at % 256), 7, 1 + (at >> 8)], at * 4);
    const bitmap = await createImageBitmap(given, { premultiplyAlpha: 'none' });
    const { data } = images.get(packAtlas(images, [images.add(bitmap)], { padding: 0 }).image);
    return given.data.filter((byte, at) => byte !== data[at]).length;
  });
  expect(wrong).toBe(0);

  const shot = await scene.frame(({ world, images, meshes, materials, kept, ...c }) => {
    world.insert(kept.camera, c.Camera({ order: 1, clear: false }));
    world.spawn(
      c.Camera3d,
      c.Camera({ clearColor: c.Color.hex('#0000ff') }),
      c.Transform.fromXyz(0, 0, 3),
    );
    world.spawn(
      c.Mesh3d(meshes.add(c.cuboid(1, 1, 1))),
      c.MeshMaterial3d(materials.add({ baseColor: c.Color.BLACK, unlit: true })),
    );
    const sheet = kept.sheets.add(
      c.packAtlas(images, [images.add(kept.paint(10, 10, () => 0x00ff00))]),
    );
    world.spawn(c.Sprite({ sheet }));
  });
  expect([shot.hex(50, 50), shot.hex(60, 50), shot.hex(2, 2)]).toEqual([GREEN, BLACK, BLUE]);
});
