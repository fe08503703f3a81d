import { expect, test } from './scene.ts';

// The camera looks straight down at 10 × 10 units, so a unit is ten pixels and -Z is up the screen.
test.beforeEach(async ({ scene }) => {
  await scene.start();
  await scene.run(({ world, meshes, materials, kept, ...c }) => {
    const above = c.Transform.fromXyz(0, 20, 0).lookingAt(c.Vec3.ZERO, new c.Vec3(0, 0, -1));
    world.spawn(
      c.Camera3d,
      c.Camera({ clearColor: c.Color.BLACK }),
      c.Orthographic({ minWidth: 10 }),
      above,
    );
    kept.cube = c.Mesh3d(meshes.add(c.cuboid()));
    kept.paint = (hex) =>
      c.MeshMaterial3d(materials.add({ baseColor: c.Color.hex(hex), unlit: true }));
  });
});

test('entities that share a mesh are one draw, and only changes are uploaded', async ({
  scene,
}) => {
  const first = await scene.frame(({ world, kept, Transform }) => {
    const paints = ['#ff0000', '#00ff00', '#0000ff'].map(kept.paint);
    kept.all = Array.from({ length: 10_000 }, (_, at) =>
      world.spawn(kept.cube, paints[at % 3], Transform.fromXyz(at * 2, 0, 0)),
    );
  });
  expect(first).toMatchObject({ drawCalls: 1, instances: 10_000 });
  expect([first.hex(50, 50), first.hex(70, 50), first.hex(90, 50)]).toEqual([
    '#ff0000',
    '#00ff00',
    '#0000ff',
  ]);
  expect(await scene.frame()).toMatchObject({ drawCalls: 1, uploadedBytes: 0 });

  const moved = await scene.frame(({ world, kept, mut, Transform }) => {
    world.get(kept.all[9997], mut(Transform)).translation.set(-2, 0, -2);
  });
  expect([moved.uploadedBytes, moved.hex(30, 30)]).toEqual([1024, '#00ff00']);
});

test('the picture follows despawns, removals and edited assets', async ({ scene }) => {
  await scene.frame(({ world, kept, Transform }) => {
    kept.all = [-4, -2, 0, 2].map((x) =>
      world.spawn(kept.cube, kept.paint('#ff0000'), Transform.fromXyz(x, 0, 0)),
    );
  });
  const shot = await scene.frame(({ world, kept, materials, ...c }) => {
    const [gone, bare, regained, repainted] = kept.all;
    world.despawn(gone);
    world.despawn(world.spawn(kept.cube));
    world.spawn(kept.cube, kept.paint('#0000ff'), c.Transform.fromXyz(4, 0, 0));
    world.remove(bare, c.Mesh3d);
    world.remove(regained, c.Mesh3d);
    world.insert(regained, kept.cube);
    materials.set(world.get(repainted, c.MeshMaterial3d).value, {
      baseColor: c.Color.hex('#7c90ff'),
      unlit: true,
    });
  });
  expect([10, 30, 50, 70, 90].map((x) => shot.hex(x, 50))).toEqual([
    '#000000',
    '#000000',
    '#ff0000',
    '#7c90ff',
    '#0000ff',
  ]);
  const freed = await scene.frame(({ world, kept, meshes, Mesh3d }) => {
    meshes.remove(world.get(kept.all[2], Mesh3d).value);
  });
  expect([freed.colorCount, freed.drawCalls]).toEqual([1, 0]);
});

test('a mesh whose material is taken off turns white', async ({ scene }) => {
  await scene.frame(({ world, kept, AmbientLight }) => {
    world.insertResource(AmbientLight({ intensity: 1 }));
    kept.one = world.spawn(kept.cube, kept.paint('#ff0000'));
  });
  const shot = await scene.frame(({ world, kept, MeshMaterial3d }) => {
    world.remove(kept.one, MeshMaterial3d);
  });
  expect(shot.hex(50, 50)).toBe('#ffffff');
});

test('a disabled entity is not drawn, and comes back where it was moved to', async ({ scene }) => {
  await scene.frame(
    ({ world, kept }) => (kept.one = world.spawn(kept.cube, kept.paint('#ff0000'))),
  );
  const hidden = await scene.frame(({ world, kept, Disabled, Transform }) => {
    world.insert(kept.one, Disabled, Transform.fromXyz(2, 0, 0));
  });
  const back = await scene.frame(({ world, kept, Disabled }) => world.remove(kept.one, Disabled));
  expect([hidden.instances, back.hex(50, 50), back.hex(70, 50)]).toEqual([0, '#000000', '#ff0000']);
});

test('light falls on the side that faces it, mirrored or not', async ({ scene }) => {
  const shot = await scene.frame(({ world, meshes, ...c }) => {
    const ball = c.Mesh3d(meshes.add(c.sphere(2)));
    world.spawn(ball, c.Transform.fromXyz(0, 0, -2.5));
    world.spawn(ball, c.Transform.fromXyz(0, 0, 2.5).withScale(new c.Vec3(-1, 1, 1)));
    world.spawn(c.DirectionalLight, c.Transform.fromXyz(1, 0, 0).lookingAt(c.Vec3.ZERO));
  });
  const [lit, dark, mirroredLit, mirroredDark] = [25, 75].flatMap((y) =>
    [65, 35].map((x) => shot.rgb(x, y)[0]),
  );
  expect(lit).toBeGreaterThan(dark + 100);
  expect(Math.abs(mirroredLit - lit) + Math.abs(mirroredDark - dark)).toBeLessThan(4);
});

test('a point light casts shadows away from itself, only when asked', async ({ scene }) => {
  const shadowed = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(kept.cube, c.Transform.fromXyz(0, -0.5, 0).withScale(new c.Vec3(10, 1, 10)));
    for (const [x, z] of [
      [2, 1],
      [-1, 2],
      [-2, -1],
      [1, -2],
    ])
      world.spawn(kept.cube, c.Transform.fromXyz(x, 0.5, z));
    kept.light = world.spawn(
      c.PointLight({ intensity: 15, shadows: true }),
      c.Transform.fromXyz(0, 2, 0),
    );
  });
  const open = await scene.frame(({ world, kept, mut, PointLight }) => {
    world.get(kept.light, mut(PointLight)).shadows = false;
  });
  for (const [x, y] of [
    [86, 68],
    [32, 86],
    [14, 32],
    [68, 14],
  ]) {
    expect(shadowed.rgb(x, y)[0]).toBeLessThan(open.rgb(x, y)[0] - 40);
    expect(shadowed.rgb(x, 100 - y)).toEqual(open.rgb(x, 100 - y));
  }
});

test('empty meshes, NaN transforms and having no camera are harmless', async ({ scene }) => {
  const shot = await scene.frame(({ world, meshes, kept, ...c }) => {
    world.spawn(c.Mesh3d(meshes.add(new c.Mesh({ positions: [] }))));
    world.spawn(c.Mesh3d);
    world.spawn(kept.cube, c.Transform.fromXyz(NaN, 0, 0));
    world.spawn(kept.cube, kept.paint('#ff0000'));
  });
  expect(shot.hex(50, 50)).toBe('#ff0000');
  expect((await scene.frame(({ world }) => world.clearEntities())).colorCount).toBe(1);
});
