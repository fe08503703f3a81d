import { expect, test } from './from-above.ts';

test('each of 256 joints moves its own part, with or without GPU culling', async ({ scene }) => {
  const rest = await scene.frame(({ world, meshes, kept, ...c }) => {
    // 256 small squares, all modelled far out of view.
    const square = c.plane(0.4, 0.4);
    const each = (make) => Array.from({ length: 256 }, (_, at) => make(at)).flat();
    const mesh = new c.Mesh({
      positions: each(() => square.points().flatMap(({ x, y, z }) => [x + 500, y, z])),
      indices: each((at) => [...square.indices].map((index) => index + at * 4)),
      joints: each((at) => Array(4).fill([at, 0, 0, 0]).flat()),
      weights: each(() => Array(4).fill([1, 0, 0, 0]).flat()),
    });
    kept.joints = each((at) =>
      world.spawn(kept.at((at % 16) * 0.6 - 4.5, 0, (at >> 4) * 0.6 - 4.5)),
    );
    const bindPose = world
      .resource(c.mut(c.BindPoses))
      .add(each(() => c.Mat4.fromTrs(new c.Vec3(-500, 0, 0))));
    world.spawn(
      c.Mesh3d(meshes.add(mesh)),
      kept.paint('#ff0000'),
      c.Skin({ joints: kept.joints, bindPose }),
      kept.at(0, 0, 900),
    );
  });
  const lit = (shot) =>
    Array.from({ length: 256 }, (_, at) => shot.rgb(5 + (at % 16) * 6, 5 + (at >> 4) * 6)[0] > 200);
  expect([lit(rest).every(Boolean), rest.hex(8, 8)]).toEqual([true, '#000000']);
  expect((await scene.frame()).uploadedBytes).toBe(0);
  const moved = await scene.frame(({ world, kept }) => {
    world.insert(kept.joints[255], kept.at(50, 0, 0));
    world.despawn(kept.joints[17]);
  });
  expect(lit(moved).flatMap((isLit, at) => (isLit ? [] : at))).toEqual([17, 255]);
  const culled = await scene.frame(({ world, kept, GpuCulling }) =>
    world.insert(kept.camera, GpuCulling),
  );
  expect(culled.pixels).toBe(moved.pixels);
});

test('skinned and morphed meshes are lit and cast shadows as plain ones in the same place do', async ({
  scene,
}) => {
  const plain = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(kept.floor);
    world.spawn(
      c.DirectionalLight({ shadows: true, cascades: 1, shadowDistance: 30 }),
      kept.at(-10, 12, 0).lookingAt(c.Vec3.ZERO),
    );
    world.insertResource(c.ShadowMaps({ size: 256 }));
    kept.turn = c.Quat.fromRotationZ(0.5);
    kept.blocks = [-2, 2].map((z) =>
      world.spawn(kept.cube, kept.at(0, 2, z).withRotation(kept.turn)),
    );
  });
  expect(plain.rgb(68, 30)[0]).toBeLessThan(plain.rgb(68, 50)[0] - 60);
  const expectPlain = (shot) => {
    const [a, b] = [shot, plain].map(({ pixels }) => Buffer.from(pixels, 'base64'));
    expect(a.filter((byte, at) => Math.abs(byte - b[at]) > 8).length).toBeLessThan(10);
  };

  const skinned = await scene.frame(({ world, meshes, kept, ...c }) => {
    const each = (four) => Array(24).fill(four).flat();
    const mesh = c.Mesh3d(
      meshes.add(c.cuboid().with({ joints: each([0, 1, 0, 0]), weights: each([3, 1, 0, 0]) })),
    );
    [-2, 2].forEach((z, at) => {
      const joints = [-1, 3].map((x) => world.spawn(kept.at(x, 2, z).withRotation(kept.turn)));
      world.insert(kept.blocks[at], mesh, c.Skin({ joints }), c.Transform);
    });
  });
  expectPlain(skinned);
  expect(skinned.drawCalls).toBe(plain.drawCalls);

  const morphed = await scene.frame(({ world, meshes, kept, ...c }) => {
    const cube = c.cuboid();
    const turned = (numbers) =>
      cube.points().flatMap((_, at) => {
        const from = new c.Vec3(...numbers.subarray(at * 3, at * 3 + 3));
        const { x, y, z } = kept.turn.rotate(from).sub(from);
        return [x, y, z];
      });
    const push = (...move) => ({ positions: Array(24).fill(move).flat() });
    const morphTargets = [
      { positions: turned(cube.positions), normals: turned(cube.normals) },
      push(0, 4, 0),
      push(9, 9, 9),
      {},
      push(0, 0, 1),
    ];
    kept.morphing = meshes.add(cube.with({ morphTargets }));
    for (const block of kept.blocks) world.insert(block, c.Mesh3d(kept.morphing));
    world.insert(kept.blocks[0], c.MorphWeights([1, 0.5, 0, 0, -2]));
    world.insert(kept.blocks[1], c.ChildOf(world.spawn(c.MorphWeights([1, 0.5, 0, 0, 2]))));
  });
  expectPlain(morphed);
  const relaxed = await scene.frame(({ world, kept, mut, MorphWeights }) => {
    world.get(kept.blocks[0], mut(MorphWeights)).value[4] = 0;
  });
  expect(relaxed.rgb(68, 30)[0]).toBeGreaterThan(plain.rgb(68, 30)[0] + 60);
});
