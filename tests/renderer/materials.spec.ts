import { about, expect, test } from './from-above.ts';

test('each alpha mode does its own sum', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, Color }) => {
    world.spawn(kept.floor, kept.made({ baseColor: new Color(0.4, 0.4, 0.4), unlit: true }));
    ['opaque', 'mask', 'blend', 'premultiplied', 'add', 'multiply'].forEach((alphaMode, at) => {
      const material = kept.made({
        baseColor: new Color(0.4, 0.4, 0, 0.25),
        unlit: true,
        alphaMode,
      });
      world.spawn(kept.cube, material, kept.at(at * 1.5 - 4, 1, 0));
    });
  });
  const srgb = (linear: number) => Math.max(0, 255 * (1.055 * linear ** (1 / 2.4) - 0.055));
  const sums = [
    [0.4, 0],
    [0.4, 0.4],
    [0.4, 0.3],
    [0.7, 0.3],
    [0.5, 0.4],
    [0.34, 0.3],
  ];
  sums.forEach(([yellow, blue], at) =>
    expect(shot.rgb(10 + at * 15, 50), `${at}`).toEqual(about([yellow, yellow, blue].map(srgb))),
  );
});

test('blending goes from back to front for each camera, whatever the order of spawning', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, meshes, ...c }) => {
    const veil = (hex) =>
      kept.made({
        baseColor: c.Color.hex(hex).withAlpha(0.5),
        unlit: true,
        alphaMode: 'blend',
        doubleSided: true,
      });
    world.spawn(kept.floor, veil('#ff0000'), kept.at(0, 3, 0));
    world.spawn(kept.floor, veil('#0000ff'), kept.at(0, 1, 0));
    // Another mesh, and so another batch, between those two.
    world.spawn(c.Mesh3d(meshes.add(c.plane(9, 9))), veil('#00ff00'), kept.at(0, 2, 0));
    const below = kept.at(0, -5, 0).lookingAt(c.Vec3.ZERO, c.Vec3.Z);
    world.spawn(
      c.Camera3d,
      c.Camera({ order: 1, clearColor: c.Color.BLACK }),
      c.Viewport({ x: 0.5 }),
      below,
    );
  });
  expect([shot.rgb(25, 50), shot.rgb(75, 50)]).toEqual([
    about([188, 137, 99]),
    about([99, 137, 188]),
  ]);
});

test('maps and vertex colours each change their own part of a surface', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, meshes, ...c }) => {
    world.insertResource(c.AmbientLight({ intensity: 1 }));
    const halves = kept.strip([255, 0, 0, 255], [0, 128, 255, 255]);
    world.spawn(kept.tile, kept.made({ baseColorMap: halves, unlit: true }), kept.at(-3, 0, -3));
    world.spawn(
      kept.tile,
      kept.made({ emissiveMap: halves, baseColor: c.Color.BLACK, unlit: true }),
      kept.at(0, 0, -3),
    );
    world.spawn(
      kept.tile,
      kept.made({ baseColorMap: halves, unlit: true, uvOffset: new c.Vec2(0.5, 0) }),
      kept.at(3, 0, -3),
    );
    world.spawn(
      kept.tile,
      kept.made({ occlusionMap: kept.strip([255, 0, 0, 255], [128, 0, 0, 255]) }),
      kept.at(-3, 0, 0),
    );
    const colors = Array(4).fill(c.Color.hex('#20c0ff'));
    world.spawn(c.Mesh3d(meshes.add(c.plane(2, 2).with({ colors }))), kept.paint('#ffff00'));
  });
  expect([15, 25, 45, 55, 75].map((x) => shot.hex(x, 20))).toEqual([
    '#ff0000',
    '#0080ff',
    '#ff0000',
    '#0080ff',
    '#0080ff',
  ]);
  // Data is not decoded from sRGB, so 128 halves the light.
  expect([shot.hex(15, 50), shot.rgb(25, 50), shot.hex(50, 50)]).toEqual([
    '#ffffff',
    about([188, 188, 188]),
    '#20c000',
  ]);
});

test('a normal map tilts light the same way with tangents, without, and mirrored', async ({
  scene,
}) => {
  await scene.run(({ world, kept, meshes, ...c }) => {
    world.insertResource(c.AmbientLight({ intensity: 0 }));
    // Its left half leans to the image's right, and its right half to the image's top.
    const bumpy = kept.made({
      roughness: 1,
      normalMap: kept.strip([218, 128, 218, 255], [128, 218, 218, 255]),
    });
    const withTangents = c.Mesh3d(
      meshes.add(c.plane(2, 2).with({ tangents: Array(4).fill([1, 0, 0, 1]).flat() })),
    );
    [kept.tile, withTangents].forEach((mesh, row) => {
      world.spawn(mesh, bumpy, kept.at(-2, 0, row * 3));
      world.spawn(mesh, bumpy, kept.at(2, 0, row * 3).withScale(new c.Vec3(-1, 1, 1)));
    });
    kept.sun = world.spawn(c.DirectionalLight);
  });
  for (const [from, expected] of [
    [[1, 0, 0], '1000'],
    [[-1, 0, 0], '0001'],
    [[0, 0, -1], '0110'],
  ] as const) {
    const shot = await scene.frame(
      ({ world, kept, Vec3 }, from) =>
        world.insert(kept.sun, kept.at(...from).lookingAt(Vec3.ZERO)),
      from,
    );
    for (const y of [50, 80])
      expect([25, 35, 65, 75].map((x) => +(shot.rgb(x, y)[0] > 150)).join(''), `${from} ${y}`).toBe(
        expected,
      );
  }
});

test('back faces show, and are lit, only when double-sided', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(c.DirectionalLight({ intensity: 0.5 }), kept.at(0, 1, 0).lookingAt(c.Vec3.ZERO));
    const over = c.Quat.fromRotationX(Math.PI);
    world.spawn(kept.tile, kept.at(-3, 0, 0).withRotation(over));
    world.spawn(kept.tile, kept.made({ doubleSided: true }), kept.at(0, 0, 0).withRotation(over));
    world.spawn(kept.tile, kept.at(3, 0, 0));
  });
  expect([shot.hex(20, 50), shot.hex(50, 50)]).toEqual(['#000000', shot.hex(80, 50)]);
  expect(shot.rgb(50, 50)[0]).toBeGreaterThan(180);
});

test('mipmaps average a fine pattern in linear light, and samplers wrap as told', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, images, Vec2 }) => {
    const stripes = {
      width: 64,
      height: 64,
      data: Uint8Array.from({ length: 16384 }, (_, at) => (at & 4 || at % 4 === 3 ? 255 : 0)),
    };
    const place = (image, uvScale, x, z) =>
      world.spawn(
        kept.tile,
        kept.made({ baseColorMap: images.add(image), unlit: true, uvScale }),
        kept.at(x, 0, z),
      );
    place(stripes, new Vec2(1, 1), -3, -3);
    place({ ...stripes, mipmaps: false, filter: 'nearest' }, new Vec2(1, 1), 0, -3);
    const halves = {
      width: 2,
      height: 1,
      data: Uint8Array.of(0, 0, 255, 255, 255, 0, 0, 255),
      filter: 'nearest',
    };
    ['clamp', 'repeat', 'mirror'].forEach((wrap, at) =>
      place({ ...halves, wrap }, new Vec2(2, 1), at * 3 - 3, 0),
    );
  });
  expect(shot.rgb(20, 20)).toEqual(about([188, 188, 188]));
  expect(['#000000', '#ffffff']).toContain(shot.hex(50, 20));
  const reds = (left: number) =>
    [2, 7, 12, 17].map((x) => +(shot.rgb(left + x, 50)[0] > 0)).join('');
  expect([10, 40, 70].map(reds)).toEqual(['0111', '0101', '0110']);
});

test('wireframes go on one mesh, or on all but those that opt out', async ({ scene }) => {
  const edges = (shot) =>
    [20, 50, 80].map((x) =>
      [-1, 0, 1].map((dx) => shot.hex(x + dx, 50)).find((hex) => hex !== '#000000'),
    );
  const one = await scene.frame(({ world, kept, ...c }) => {
    world.insert(kept.camera, c.Camera({ msaa: false, clearColor: c.Color.BLACK }));
    const black = kept.paint('#000000');
    world.spawn(
      kept.tile,
      black,
      kept.at(-3, 0, 0),
      c.Wireframe({ color: c.Color.hex('#ff0000') }),
    );
    world.spawn(kept.tile, black);
    world.spawn(kept.tile, black, kept.at(3, 0, 0), c.NoWireframe);
  });
  const all = await scene.frame(({ world, kept, Wireframes, GpuCulling }) => {
    world.insertResource(Wireframes({ enabled: true }));
    world.insert(kept.camera, GpuCulling);
  });
  expect([edges(one), edges(all)]).toEqual([
    ['#ff0000', undefined, undefined],
    ['#ff0000', '#ffffff', undefined],
  ]);
  expect(all.hex(55, 45)).toBe('#000000');
});
