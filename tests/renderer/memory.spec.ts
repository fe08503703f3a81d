import { expect, testOnOwnPage as test } from './from-above.ts';

test('a slab grows with one copy a frame, moves no mesh, and reuses freed space', async ({
  scene,
}) => {
  const before = await scene.frame(({ world, kept, meshes, ...c }) => {
    const wide = c.cone();
    const shapes = [
      c.torus(),
      wide.with({ indices: Uint32Array.from(wide.indices) }),
      c.regularPolygon(1, 3),
    ];
    shapes.forEach((shape, at) =>
      world.spawn(
        c.Mesh3d(meshes.add(shape)),
        kept.at(at * 3 - 3, 0, 0).withRotation(c.Quat.fromRotationX(-1)),
      ),
    );
    world.spawn(c.DirectionalLight, kept.at(1, 2, 1).lookingAt(c.Vec3.ZERO));
    kept.slabs = () => world.resource(c.MeshMemory).slabs();
    kept.offsetOf = (handle) => kept.slabs()[0].blocks.find(({ mesh }) => mesh === handle).offset;
  });
  const growth = await scene.run(({ app, kept, meshes, gpu, sphere }) => {
    const old = kept.slabs();
    kept.more = Array.from({ length: 40 }, () => meshes.add(sphere()));
    const { copyBufferToBuffer } = gpu.count(() => app.update(0));
    const slabs = kept.slabs();
    return {
      copyBufferToBuffer,
      grewFourfold: slabs.map(({ size }, at) => size >= old[at].size * 4),
      moved: old[0].blocks.filter(({ mesh, offset }) => kept.offsetOf(mesh) !== offset).length,
    };
  });
  expect(growth, 'one slab of vertices and one of indices').toEqual({
    copyBufferToBuffer: 2,
    grewFourfold: [true, true],
    moved: 0,
  });
  expect(before.colorCount).toBeGreaterThan(50);
  expect((await scene.frame()).pixels === before.pixels).toBe(true);

  const reuse = await scene.run(({ app, kept, meshes, sphere }) => {
    const hole = kept.offsetOf(kept.more[7]);
    meshes.remove(kept.more[7]);
    const next = meshes.add(sphere());
    app.update(0);
    return kept.offsetOf(next) - hole;
  });
  expect(reuse).toBe(0);
});

test('an oversized mesh has a buffer of its own, and is drawn with 32-bit indices', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, meshes, Mesh, Mesh3d }) => {
    const positions = new Float32Array(900_000);
    positions.set([-4, 0, 4, 4, 0, 4, 0, 0, -4], 899_991);
    kept.large = meshes.add(new Mesh({ positions, indices: [299_997, 299_998, 299_999] }));
    world.spawn(Mesh3d(kept.large), kept.paint('#ff0000'));
  });
  const own = ({ world, MeshMemory }) =>
    world
      .resource(MeshMemory)
      .slabs()
      .filter(({ shared }) => !shared)
      .map(({ size }) => size);
  expect([shot.hex(50, 50), await scene.run(own)]).toEqual(['#ff0000', [300_000 * 32]]);
  await scene.frame(({ kept, meshes }) => meshes.remove(kept.large));
  expect(await scene.run(own)).toEqual([]);
});

test('a thousand rounds of meshes, materials, images and cameras leave GPU resources flat', async ({
  scene,
}) => {
  const counts = await scene.run(
    async ({ app, world, kept, meshes, materials, images, gpu, ...c }) => {
      world.despawn(kept.camera);
      const Own = c.shader('Own', {
        source: 'fn fragment(in: Surface) -> vec4f { return uniforms.tint; }',
        uniforms: { tint: c.color() },
      });
      const counts = [];
      for (let round = 1; round <= 1000; round++) {
        const mesh = meshes.add(c.sphere(1, 3 + (round % 5)));
        const [map, target] = [
          kept.strip([round, 0, 0, 255]),
          images.add({ width: 2 + (round % 7), height: 2 }),
        ];
        const material = materials.add({
          baseColorMap: map,
          unlit: true,
          shader: round % 2 ? Own() : undefined,
        });
        const entities = [
          world.spawn(c.Mesh3d(mesh), c.MeshMaterial3d(material), c.Wireframe),
          world.spawn(
            kept.above,
            c.Camera({ target, msaa: false }),
            round % 10 ? [] : [c.GpuCulling, c.DepthPrepass],
          ),
        ];
        app.update(0);
        for (const entity of entities) world.despawn(entity);
        meshes.remove(mesh);
        materials.remove(material);
        for (const image of [map, target]) images.remove(image);
        if (round % 100 > 0) continue;
        await gpu.compiled();
        app.update(0);
        const {
          createRenderPipeline,
          createRenderPipelineAsync,
          createSampler,
          createShaderModule,
          createBindGroupLayout,
        } = gpu.calls;
        counts.push([
          gpu.alive(),
          createRenderPipeline + createRenderPipelineAsync,
          createSampler,
          createShaderModule,
          createBindGroupLayout,
        ]);
      }
      return counts;
    },
  );
  expect(counts).toEqual(Array(10).fill(counts[0]));
});
