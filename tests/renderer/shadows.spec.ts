import { expect, test } from './from-above.ts';

// Each light is up and to the -X side of the block, whose shadow then covers the pixel (70, 50).
for (const kind of ['PointLight', 'SpotLight', 'DirectionalLight']) {
  test(`a ${kind} casts a soft-edged shadow, unless a mesh or the light opts out`, async ({
    scene,
  }) => {
    const shadowed = await scene.frame(({ world, kept, ...c }, kind) => {
      kept.ground = world.spawn(kept.floor);
      kept.block = world.spawn(kept.cube, kept.at(0, 2, 0));
      const intensity = kind === 'DirectionalLight' ? 1 : 200;
      kept.light = world.spawn(
        c[kind]({ intensity, shadows: true }),
        kept.at(-10, 12, 0).lookingAt(c.Vec3.ZERO),
      );
      world.insertResource(c.ShadowMaps({ size: 256 }));
    }, kind);
    const [dark, lit] = [shadowed.rgb(68, 50)[0], shadowed.rgb(68, 75)[0]];
    expect(dark).toBeLessThan(lit - 60);
    const edge = Array.from({ length: 25 }, (_, at) => shadowed.rgb(68, 50 + at)[0]);
    expect(edge.filter((value) => value > dark + 10 && value < lit - 10)).not.toEqual([]);

    const open = await scene.frame(({ world, kept, NoShadowCasting }) =>
      world.insert(kept.block, NoShadowCasting),
    );
    expect(open.rgb(68, 50)[0]).toBeGreaterThanOrEqual(lit);
    const ignored = await scene.frame(({ world, kept, NoShadowCasting, NoShadowReceiving }) => {
      world.remove(kept.block, NoShadowCasting);
      world.insert(kept.ground, NoShadowReceiving);
    });
    const off = await scene.frame(({ world, kept, ...c }, kind) => {
      world.remove(kept.ground, c.NoShadowReceiving);
      world.get(kept.light, c.mut(c[kind])).shadows = false;
    }, kind);
    // With the default biases, no surface shadows itself.
    expect([open.pixels === off.pixels, ignored.pixels === off.pixels]).toEqual([true, true]);
  });
}

test('a point light casts shadows to every side', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(kept.floor);
    for (const [x, z] of [
      [2, 1],
      [-1, 2],
      [-2, -1],
      [1, -2],
    ])
      world.spawn(kept.cube, kept.at(x, 0.5, z));
    world.spawn(c.PointLight({ intensity: 15, shadows: true }), kept.at(0, 2, 0));
    world.insertResource(c.ShadowMaps({ size: 256 }));
  });
  for (const [x, y] of [
    [86, 68],
    [32, 86],
    [14, 32],
    [68, 14],
  ]) {
    expect(shot.rgb(x, y)[0]).toBeLessThan(shot.rgb(x, 100 - y)[0] - 40);
  }
});

test('too little bias gives acne, and too much loses the shadow', async ({ scene }) => {
  await scene.run(({ world, kept, ...c }) => {
    world.spawn(kept.floor);
    world.spawn(kept.cube, kept.at(0, 2, 0));
    kept.light = world.spawn(kept.at(-10, 12, 1).lookingAt(c.Vec3.ZERO));
  });
  const withBias = (shadowDepthBias: number, shadowNormalBias: number) =>
    scene.frame(
      ({ world, kept, DirectionalLight }, biases) => {
        world.insert(kept.light, DirectionalLight({ shadows: true, cascades: 1, ...biases }));
      },
      { shadowDepthBias, shadowNormalBias },
    );
  const [none, right, excess] = [
    await withBias(0, 0),
    await withBias(0.02, 2.2),
    await withBias(5, 0),
  ];
  expect(none.rgb(20, 80)[0]).toBeLessThan(right.rgb(20, 80)[0] - 10);
  expect(excess.rgb(66, 48)[0]).toBeGreaterThan(right.rgb(66, 48)[0] + 60);
});

test('cascades shadow near and far alike, from casters out of view, and through a mask', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, meshes, ...c }) => {
    world.despawn(kept.camera);
    kept.camera = world.spawn(c.Camera3d, kept.at(0, 3, 0).lookingAt(new c.Vec3(0, 0, -10)));
    world.spawn(c.Mesh3d(meshes.add(c.plane(200, 200))));
    // A roof high above, which is solid on the -X side and cut away on the other.
    const baseColorMap = kept.strip([255, 255, 255, 255], [255, 255, 255, 0]);
    world.spawn(
      c.Mesh3d(meshes.add(c.plane(200, 200))),
      kept.made({ baseColorMap, alphaMode: 'mask' }),
      kept.at(0, 80, 0),
    );
    world.spawn(
      c.DirectionalLight({ shadows: true, shadowDistance: 50 }),
      kept.at(0, 1, 0).lookingAt(c.Vec3.ZERO),
    );
  });
  // The rows show the ground about 4, 10 and 35 units away.
  for (const y of [95, 50, 25])
    expect(shot.rgb(46, y)[0], `row ${y}`).toBeLessThan(shot.rgb(54, y)[0] - 100);
});

test('a light draws no caster beyond its range, and none at all while it is out of view', async ({
  scene,
}) => {
  const near = await scene.frame(({ world, kept, ...c }) => {
    for (const y of [0, -30]) world.spawn(kept.cube, kept.at(0, y, 0));
    kept.light = world.spawn(
      c.SpotLight({ shadows: true, range: 5 }),
      kept.at(0, 3, 0).lookingAt(c.Vec3.ZERO),
    );
    world.insertResource(c.ShadowMaps({ size: 64 }));
  });
  const away = await scene.frame(({ world, kept }) => {
    world.spawn(kept.cube, kept.at(50, 0, -2));
    world.insert(kept.light, kept.at(50, 0, 0));
  });
  expect([near.instances, away.instances]).toEqual([3, 2]);
});
