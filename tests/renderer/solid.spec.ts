import { expect, test } from './from-above.ts';

test('entities that share a mesh are one draw, and only changes are uploaded', async ({
  scene,
}) => {
  const first = await scene.frame(({ world, kept, Transform }) => {
    const paints = ['#ff0000', '#00ff00', '#0000ff'].map(kept.paint);
    // They are stacked under three that show, and tiny, since each pixel is drawn in software.
    kept.all = Array.from({ length: 10_000 }, (_, at) =>
      world.spawn(
        kept.cube,
        paints[at % 3],
        Transform.fromXyz((at % 3) * 2, -at / 100, 0).withScale(at < 3 || at === 9997 ? 1 : 0.01),
      ),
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

  const freed = await scene.frame(({ materials, kept }) => (kept.spare = materials.add({})));
  const unused = await scene.frame(({ materials, kept }) => materials.remove(kept.spare));
  expect([freed.uploadedBytes, unused.uploadedBytes]).toEqual([0, 0]);

  const lit = await scene.frame(({ world, kept, SpotLight, DepthPrepass, Transform, Vec3 }) => {
    world.insert(kept.camera, DepthPrepass);
    world.spawn(SpotLight({ shadows: true }), Transform.fromXyz(0, 9, 1).lookingAt(Vec3.ZERO));
  });
  expect(lit.drawCalls, 'one for each of the shadow map, the prepass and the picture').toBe(3);
  expect((await scene.frame()).uploadedBytes).toBe(0);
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

test('empty meshes, NaN transforms and having no camera are harmless', async ({ scene }) => {
  const shot = await scene.frame(({ world, meshes, kept, ...c }) => {
    world.spawn(c.Mesh3d(meshes.add(new c.Mesh({ positions: [] }))));
    world.spawn(c.Mesh3d);
    world.spawn(kept.cube, c.Transform.fromXyz(NaN, 0, 0));
    world.spawn(kept.cube, c.NoFrustumCulling, c.Transform().withScale(NaN));
    world.spawn(kept.cube, c.Transform().withScale(0));
    world.despawn(world.spawn(kept.cube));
    for (const light of [c.PointLight, c.SpotLight, c.DirectionalLight]) {
      world.spawn(light({ shadows: true }), c.Transform.fromXyz(NaN, 0, 0).withScale(NaN));
      world.despawn(world.spawn(light({ shadows: true })));
    }
    world.spawn(kept.cube, c.Transform.fromXyz(2, 0, 0));
    world.insertResource(c.AmbientLight({ intensity: 1 }));
    world.spawn(kept.cube, kept.paint('#ff0000'));
  });
  expect([shot.hex(50, 50), shot.hex(70, 50)]).toEqual(['#ff0000', '#ffffff']);
  expect((await scene.frame(({ world }) => world.clearEntities())).colorCount).toBe(1);
});
