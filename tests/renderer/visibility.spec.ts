import { expect, test } from './from-above.ts';

test('culling, on the main thread or the GPU, changes no pixel', async ({ scene }) => {
  const culled = await scene.frame(({ world, kept, meshes, ...c }) => {
    world.remove(kept.camera, c.Orthographic);
    world.spawn(
      c.DirectionalLight({ shadows: true, cascades: 1 }),
      kept.at(4, 2, 1).lookingAt(c.Vec3.ZERO),
    );
    const random = new c.Random(5);
    const anywhere = (reach) => new c.Vec3(...[0, 0, 0].map(() => random.range(-reach, reach)));
    // The second's bounds are far from its origin.
    const offCentre = c
      .cuboid()
      .with({ positions: c.cuboid().positions.map((value) => value + 3) });
    const shapes = [
      kept.cube,
      c.Mesh3d(meshes.add(offCentre)),
      c.Mesh3d(meshes.add(c.cone(0.5, 3, 6))),
    ];
    kept.all = Array.from({ length: 900 }, (_, at) => {
      const place = c.Transform({
        translation: anywhere(24),
        scale: anywhere(2),
        rotation: c.Quat.lookingTo(anywhere(1)),
      });
      const range = at % 5 ? [] : c.VisibilityRange({ end: 25, fade: 10 });
      return world.spawn(
        shapes[at % 3],
        place,
        kept.made({ baseColor: c.Color.hsl(at * 37, 1, 0.6) }),
        range,
        c.RenderLayers([+(at % 7 === 0)]),
      );
    });
  });
  const onGpu = await scene.frame(({ world, kept, GpuCulling }) =>
    world.insert(kept.camera, GpuCulling),
  );
  const indirect = await scene.run(
    ({ app, gpu }) => gpu.count(() => app.update(0)).drawIndexedIndirect,
  );
  const again = await scene.frame();
  const everything = await scene.frame(({ world, kept, GpuCulling, NoFrustumCulling }) => {
    world.remove(kept.camera, GpuCulling);
    for (const entity of kept.all) world.insert(entity, NoFrustumCulling);
  });
  expect(culled.colorCount).toBeGreaterThan(100);
  expect(culled.instances).toBeLessThan(everything.instances * 0.7);
  expect([culled, onGpu, again].map(({ pixels }) => pixels === everything.pixels)).toEqual([
    true,
    true,
    true,
  ]);
  expect([indirect > 0, again.uploadedBytes]).toEqual([true, 0]);
});

test('visibility is inherited, and each camera says what it saw', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    const white = [kept.cube, kept.paint('#ffffff')];
    kept.parent = world.spawn(white, c.Visibility('hidden'));
    const child = (x, ...more) =>
      world.spawn(white, kept.at(x, 0, 0), c.ChildOf(kept.parent), more);
    kept.all = [
      kept.parent,
      child(2),
      child(4, c.Visibility('visible')),
      child(40, c.Visibility('visible')),
    ];
    kept.other = world.spawn(c.Camera3d, c.Camera({ order: -1 }), kept.at(40, 0, 9));
  });
  expect([50, 70, 90].map((x) => shot.hex(x, 50))).toEqual(['#000000', '#000000', '#ffffff']);
  const seen = () =>
    scene.run(({ world, kept, Cameras }) =>
      [kept.camera, kept.other].map((camera) =>
        kept.all.map((entity) => +world.resource(Cameras).sees(camera, entity)).join(''),
      ),
    );
  expect(await seen()).toEqual(['0010', '0001']);
  await scene.frame(
    ({ world, kept, mut, Visibility }) =>
      (world.get(kept.parent, mut(Visibility)).value = 'inherited'),
  );
  expect(await seen()).toEqual(['1110', '0001']);
  await scene.run(({ world, kept }) => (world.despawn(kept.all[1]), (kept.all[1] = world.spawn())));
  expect(await seen(), 'a newcomer in a reused slot').toEqual(['1010', '0001']);
});

test('levels of detail cross-fade with no gap or overlap, by each camera’s own distance', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    const adding = (hex) =>
      kept.made({ baseColor: c.Color.hex(hex), unlit: true, alphaMode: 'add' });
    world.spawn(kept.floor, adding('#ff0000'), c.VisibilityRange({ end: 30, fade: 8 }));
    world.spawn(kept.floor, adding('#0000ff'), c.VisibilityRange({ start: 30, end: 50, fade: 8 }));
    [28, 40, 60].forEach((height, at) => {
      const camera = world.spawn(
        kept.above,
        c.Camera({ order: at + 1, clearColor: c.Color.BLACK }),
        c.Viewport({ y: 0.25 * (at + 1), height: 0.25 }),
      );
      world.get(camera, c.mut(c.Transform)).translation.y = height;
    });
  });
  const band = (row: number) =>
    Object.groupBy([...Array(2500).keys()], (at) =>
      shot.hex(at % 100, row * 25 + Math.floor(at / 100)),
    );
  expect([0, 1, 2, 3].map((row) => Object.keys(band(row)).sort())).toEqual([
    ['#ff0000'],
    ['#0000ff', '#ff0000'],
    ['#0000ff'],
    ['#000000'],
  ]);
  expect(band(1)['#0000ff']!.length / 2500).toBeCloseTo(0.25, 1);
});
