import { about, expect, test } from './from-above.ts';

test('cameras share the canvas by viewport, order and layer, beyond 64 layers', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(kept.floor, kept.paint('#ff0000'));
    world.spawn(kept.cube, kept.paint('#00ff00'), c.RenderLayers([64]));
    world.spawn(kept.cube, kept.paint('#0000ff'), c.RenderLayers([3, 5000]), kept.at(0, -5, 0));
    const inset = c.Camera({ order: 1, clearColor: c.Color.WHITE });
    world.spawn(kept.above, c.Camera({ order: 2, clear: false }), c.RenderLayers([5000]));
    world.spawn(
      kept.above,
      inset,
      c.Viewport({ x: 0.5, y: 0.5, width: 0.9, height: 0.9 }),
      c.RenderLayers([64]),
    );
  });
  const points = [
    [10, 10],
    [49, 90],
    [50, 90],
    [75, 75],
    [52, 52],
  ];
  expect(points.map(([x, y]) => shot.hex(x, y))).toEqual([
    '#ff0000',
    '#ff0000',
    '#ffffff',
    '#00ff00',
    '#0000ff',
  ]);
});

test('a camera draws on an image that it and others can see, and that can be read back', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, images, ...c }) => {
    kept.image = images.add({ width: 10, height: 10, filter: 'nearest' });
    world.spawn(
      kept.above,
      c.Camera({ target: kept.image, clearColor: c.Color.hex('#7c90ff') }),
      c.RenderLayers([1]),
    );
    world.spawn(kept.tile, kept.paint('#ff0000'), kept.at(-4, 0, -4), c.RenderLayers([1]));
    const screen = kept.made({ baseColorMap: kept.image, unlit: true });
    world.spawn(kept.tile, screen, kept.at(4, 0, 4), c.RenderLayers([1]));
    world.spawn(kept.floor, screen);
  });
  expect([shot.hex(10, 10), shot.hex(90, 10)]).toEqual(['#ff0000', '#7c90ff']);
  const read = await scene.run(async ({ app, world, kept, Readback }) => {
    const answer = world.resource(Readback).image(kept.image);
    app.update(0);
    const { width, data } = await answer;
    return [width, data.length, [...data.slice(44, 48)]];
  });
  expect(read).toEqual([10, 400, [1, 0, 0, 1]]);
});

test('two cameras with one target and order warn once, as does a target with pixels', async ({
  scene,
}) => {
  await scene.frame(({ world, kept, Camera }) => {
    world.spawn(kept.above, Camera({ active: false }));
    world.spawn(kept.above, Camera({ target: kept.strip([0, 0, 0, 0]) }));
  });
  expect(scene.complaints.splice(0)).toEqual([expect.stringContaining('must be a blank image')]);
  await scene.frame(({ world, kept }) => world.spawn(kept.above));
  await scene.frame();
  expect(scene.complaints.splice(0)).toEqual([expect.stringContaining('same target with order 0')]);
});

test('an inactive camera makes no call to the GPU and holds none of its memory', async ({
  scene,
}) => {
  const [alone, active, inactive] = await scene.run(({ app, world, kept, gpu, ...c }) => {
    const cost = () => (app.update(0), [gpu.count(() => app.update(0)), gpu.alive()]);
    world.spawn(kept.cube);
    const costs = [cost()];
    const extra = world.spawn(
      kept.above,
      c.Camera({ order: 1 }),
      c.Bloom,
      c.NormalPrepass,
      c.GpuCulling,
    );
    costs.push(cost());
    world.get(extra, c.mut(c.Camera)).active = false;
    return [...costs, cost()];
  });
  expect(inactive).toEqual(alone);
  expect(active[1]).toBeGreaterThan(alone[1]);
});

test('world-to-screen finds the pixel that was drawn, and screen-to-ray goes back', async ({
  scene,
}) => {
  for (const projection of ['Orthographic', 'Perspective']) {
    const shot = await scene.frame(({ world, kept, ...c }, projection) => {
      world.clearEntities();
      const place = kept.at(4, 5, 9).lookingAt(c.Vec3.ZERO);
      kept.camera = world.spawn(
        c.Camera3d,
        c[projection](projection === 'Orthographic' ? { minWidth: 8, near: 0 } : {}),
        place,
        c.Viewport({ x: 0.2, y: 0.1, height: 0.7 }),
      );
      world.spawn(kept.cube, kept.paint('#ff0000'), kept.at(2, 1, -1).withScale(0.4));
    }, projection);
    const { x, y, miss, behind } = await scene.run(({ world, kept, Cameras, Vec3 }) => {
      const [cameras, point] = [world.resource(Cameras), new Vec3(2, 1, -1)];
      const pixel = cameras.worldToScreen(kept.camera, point);
      const ray = cameras.screenToRay(kept.camera, pixel);
      const behind = cameras.worldToScreen(kept.camera, new Vec3(8, 10, 18));
      return { ...pixel, miss: ray.at(ray.origin.distance(point)).distance(point), behind };
    });
    expect([shot.hex(Math.floor(x), Math.floor(y)), miss]).toEqual([
      '#ff0000',
      expect.closeTo(0, 4),
    ]);
    expect(behind === undefined).toBe(projection === 'Perspective');
  }
});

test('a perspective camera has no far limit, and tells close depths apart far away', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, meshes, ...c }) => {
    world.clearEntities();
    world.spawn(c.Camera3d);
    const wall = c.Mesh3d(meshes.add(c.rectangle(1e6, 1e6)));
    world.spawn(wall, kept.paint('#00ff00'), kept.at(0, 0, -1e6));
    world.spawn(wall, kept.paint('#ff0000'), kept.at(0, 0, -1e6 - 10));
  });
  expect([shot.hex(50, 50), shot.colorCount]).toEqual(['#00ff00', 1]);
});

test('tonemappers keep bright colours apart, and with none a colour comes back as given', async ({
  scene,
}) => {
  await scene.run(({ world, kept, Color }) => {
    world.spawn(kept.cube, kept.paint('#7c90ff'), kept.at(-3, 0, 0));
    for (const level of [1, 3])
      world.spawn(
        kept.cube,
        kept.made({ baseColor: new Color(level, level, level), unlit: true }),
        kept.at(level, 0, 0),
      );
  });
  const shots = {};
  for (const curve of ['none', 'reinhard', 'aces', 'agx']) {
    const shot = await scene.frame(
      ({ world, kept, Tonemapping }, curve) => world.insert(kept.camera, Tonemapping({ curve })),
      curve,
    );
    shots[curve] = [shot.hex(20, 50), shot.rgb(60, 50)[1], shot.rgb(80, 50)[1]];
    if (curve !== 'none')
      expect(
        [shots[curve][1] + 10 < shots[curve][2], shots[curve][2] < 255, shot.hex(2, 2)],
        curve,
      ).toEqual([true, true, '#000000']);
  }
  expect(shots.none).toEqual(['#7c90ff', 255, 255]);
  expect(shots.reinhard.slice(1)).toEqual(about([188, 225], 1));
  expect(new Set(Object.values(shots).map(([hex]) => hex)).size).toBe(4);
});

test('bloom spills light above its threshold, FXAA smooths steps, and debanding keeps the mean', async ({
  scene,
}) => {
  const plain = await scene.frame(({ world, kept, ...c }) => {
    world.insert(kept.camera, c.Camera({ msaa: false, clearColor: c.Color.BLACK }));
    const glow = kept.made({
      baseColor: c.Color.BLACK,
      emissive: c.Color.WHITE,
      emissiveIntensity: 20,
      unlit: true,
    });
    world.spawn(kept.tile, glow, c.Transform().withRotation(c.Quat.fromRotationY(0.2)));
  });
  const smooth = await scene.frame(({ world, kept, Fxaa }) => world.insert(kept.camera, Fxaa));
  expect([plain.colorCount, smooth.hex(50, 50), smooth.hex(70, 50)]).toEqual([
    2,
    '#ffffff',
    '#000000',
  ]);
  expect(smooth.colorCount).toBeGreaterThan(4);

  const glowing = await scene.frame(({ world, kept, Bloom }) => world.insert(kept.camera, Bloom));
  expect(glowing.rgb(66, 50)[0]).toBeGreaterThan(glowing.rgb(85, 50)[0] + 20);
  const below = await scene.frame(({ world, kept, Bloom }) =>
    world.insert(kept.camera, Bloom({ threshold: 30 })),
  );
  expect(below.hex(66, 50)).toBe('#000000');

  const dithered = await scene.frame(({ world, ...c }) => {
    world.clearEntities();
    world.spawn(c.Camera3d, c.Deband, c.Camera({ clearColor: c.Color.srgb(100.3 / 255, 0, 0) }));
  });
  const reds = Array.from(
    { length: 10_000 },
    (_, at) => dithered.rgb(at % 100, Math.floor(at / 100))[0],
  );
  expect([new Set(reds), reds.reduce((a, b) => a + b) / reds.length]).toEqual([
    new Set([100, 101]),
    expect.closeTo(100.3, 0.5),
  ]);
});

test('a camera with unusable numbers says which, once, and spoils nothing else', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(kept.cube, kept.paint('#ff0000'));
    world.spawn(
      kept.cube,
      kept.made({ baseColor: c.Color.BLACK, emissive: c.Color.WHITE }),
      kept.at(2, 0, 0),
    );
    world.insertResource(c.AmbientLight({ intensity: NaN }));
    const clearColor = new c.Color(NaN, 0, 0);
    world.insert(
      kept.camera,
      c.Camera({ clearColor }),
      c.Bloom({ spread: NaN }),
      c.Fog({ end: Infinity }),
      c.Tonemapping({ exposure: NaN }),
    );
    [
      c.Perspective({ fov: 60 }),
      c.Perspective({ near: 0 }),
      c.Orthographic({ near: 1, far: 1 }),
      kept.at(NaN, 0, 0),
    ].forEach((mistake, at) => world.spawn(c.Camera3d, c.Camera({ order: -1 - at }), mistake));
  });
  await scene.frame();
  expect([shot.hex(50, 50), shot.hex(70, 50), shot.hex(5, 5)]).toEqual([
    '#ff0000',
    '#ffffff',
    '#000000',
  ]);
  const causes = [
    /its transform/,
    /Orthographic needs/,
    /fov in radians/,
    /Bloom/,
    /Camera of/,
    /Fog/,
    /Tonemapping/,
  ];
  expect(scene.complaints.splice(0).sort()).toEqual(
    causes.map((cause) => expect.stringMatching(cause)),
  );
});

test('a mirrored camera still sees front faces', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, mut, Transform }) => {
    world.get(kept.camera, mut(Transform)).scale.x = -1;
    world.spawn(kept.tile, kept.paint('#ff0000'), kept.at(3, 0, 0));
  });
  expect(shot.hex(20, 50)).toBe('#ff0000');
});

test('a camera that despawns itself in a node still leaves its picture, which a sky can show', async ({
  scene,
}) => {
  await scene.frame(({ world, kept, images, ...c }) => {
    kept.image = images.add({ width: 8, height: 4 });
    world.insert(kept.camera, c.Skybox({ image: kept.image }));
  });
  await scene.frame(({ world, kept, ...c }) => {
    const leave = c.system(
      'leave',
      { view: c.RenderView, commands: c.Commands },
      ({ view, commands }) => commands.despawn(view.camera),
    );
    const camera = c.Camera({ order: 1, target: kept.image, clearColor: c.Color.hex('#00ff00') });
    world.spawn(camera, c.RenderGraph({ display: [leave] }));
  });
  expect((await scene.frame()).hex(50, 50)).toBe('#00ff00');
});
