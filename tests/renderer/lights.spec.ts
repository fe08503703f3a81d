import { about, expect, test } from './from-above.ts';

test('mirrored and unevenly scaled meshes are lit like meshes built that way', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, meshes, kept, ...c }) => {
    const ball = c.sphere(1);
    const scale = new c.Vec3(4, 1.2, 1.5);
    const baked = ball.with({
      positions: ball.points().flatMap((p) => Object.values(p.mul(scale))),
    });
    const handle = c.Mesh3d(meshes.add(ball));
    world.spawn(c.Mesh3d(meshes.add(baked)), kept.at(0, 0, -3));
    world.spawn(handle, kept.at(0, 0, 0).withScale(scale));
    world.spawn(handle, kept.at(0, 0, 3).withScale(scale.mul(new c.Vec3(-1, 1, 1))));
    world.spawn(c.DirectionalLight, kept.at(3, 1, 0).lookingAt(c.Vec3.ZERO));
  });
  expect(shot.rgb(85, 20)[0]).toBeGreaterThan(shot.rgb(15, 20)[0] + 100);
  for (const x of [15, 35, 65, 85]) {
    for (const y of [50, 80])
      expect(shot.rgb(x, y), `${x}, ${y}`).toEqual(about(shot.rgb(x, 20), 4));
  }
});

test('a white sphere in a uniform environment gains no energy, and loses little', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, meshes, images, kept, ...c }) => {
    const image = images.add({ width: 2, height: 1, data: new Float32Array(8).fill(0.5) });
    world.insert(kept.camera, c.EnvironmentLight({ image }), c.Skybox({ image }));
    world.insertResource(c.AmbientLight({ intensity: 0 }));
    const ball = c.Mesh3d(meshes.add(c.sphere(1.5)));
    for (const [column, roughness] of [0, 0.5, 1].entries()) {
      for (const metallic of [0, 1])
        world.spawn(
          ball,
          kept.made({ roughness, metallic }),
          kept.at(column * 3 - 3, 0, metallic * 3),
        );
    }
    world.spawn(ball, kept.made({ baseColor: new c.Color(0.25, 0.25, 0.25) }), kept.at(0, 0, -3));
  });
  const sky = shot.rgb(2, 2)[0];
  expect(sky).toBeCloseTo(188, -0.5);
  const values = Array.from(
    { length: 6000 },
    (_, at) => shot.rgb(at % 100, 40 + Math.floor(at / 100))[0],
  );
  expect(Math.max(...values)).toBeLessThanOrEqual(sky);
  expect(Math.min(...values)).toBeGreaterThanOrEqual(sky - 4);
  expect(shot.rgb(50, 20)[0]).toBeLessThan(sky - 60);
});

test('a skybox and its reflections face the right way, from six faces or a panorama', async ({
  scene,
}) => {
  const mirrored = await scene.frame(({ world, meshes, images, kept, ...c }) => {
    const faces = [
      [255, 0, 0],
      [0, 255, 255],
      [0, 255, 0],
      [255, 0, 255],
      [0, 0, 255],
      [255, 255, 0],
    ];
    const data = Uint8Array.from(
      faces.flatMap((rgb) =>
        Array(64)
          .fill([...rgb, 255])
          .flat(),
      ),
    );
    const image = images.add({ width: 8, height: 48, data });
    world.insert(kept.camera, c.EnvironmentLight({ image }), c.Skybox({ image }));
    world.insertResource(c.AmbientLight({ intensity: 0 }));
    kept.ball = world.spawn(
      c.Mesh3d(meshes.add(c.sphere(4))),
      kept.made({ metallic: 1, roughness: 0 }),
    );
  });
  const points = [
    [78, 50],
    [22, 50],
    [50, 50],
    [2, 2],
    [50, 78],
    [50, 22],
  ];
  expect(
    points.map(([x, y]) =>
      mirrored
        .rgb(x, y)
        .map((value) => +(value > 128))
        .join(''),
    ),
  ).toEqual(['100', '011', '010', '101', '001', '110']);

  const panorama = await scene.frame(({ world, kept, ...c }) => {
    // Its left half is red and its right half blue, and they meet at -Z.
    const image = kept.strip(
      ...Array.from({ length: 64 }, (_, at) => (at < 32 ? [255, 0, 0, 255] : [0, 0, 255, 255])),
    );
    world.clearEntities();
    kept.camera = world.spawn(c.Camera3d, c.Skybox({ image }));
  });
  expect([panorama.hex(10, 50), panorama.hex(90, 50)]).toEqual(['#ff0000', '#0000ff']);
  const turned = await scene.frame(({ world, kept, ...c }) => {
    world.get(kept.camera, c.mut(c.Skybox)).rotation = c.Quat.fromRotationY(1);
  });
  expect(turned.hex(10, 50)).toBe('#0000ff');
});

test('each of 400 clustered lights colours its own spot, and stops at its range', async ({
  scene,
}) => {
  await scene.run(({ world, kept, ...c }) => {
    world.insertResource(c.AmbientLight({ intensity: 0 }));
    world.spawn(kept.floor, kept.made({ roughness: 1 }));
    for (let at = 0; at < 400; at++) {
      const color = new c.Color(...[0, 1, 2].map((channel) => +(at % 3 === channel)));
      world.spawn(
        c.PointLight({ color, intensity: 0.03, range: 0.22 }),
        kept.at((at % 20) / 2 - 4.75, 0.1, Math.floor(at / 20) / 2 - 4.75),
      );
    }
  });
  const orthographic = await scene.frame();
  const perspective = await scene.frame(({ world, kept, ...c }) => {
    world.remove(kept.camera, c.Orthographic);
    world.insert(kept.camera, c.Perspective({ fov: 2 * Math.atan(0.25) }));
  });
  for (const shot of [orthographic, perspective]) {
    const wrong = [...Array(400).keys()].filter((at) => {
      const [x, y] = [(at % 20) * 5, Math.floor(at / 20) * 5];
      return (
        shot.hex(x, y) !== '#000000' ||
        shot
          .rgb(x + 2, y + 2)
          .some((value, channel) => (at % 3 === channel ? value < 200 : value > 0))
      );
    });
    expect(wrong).toEqual([]);
  }
});

test('a spot light keeps to its cone, a radius widens a highlight, and hidden lights are off', async ({
  scene,
}) => {
  const spot = await scene.frame(({ world, kept, ...c }) => {
    world.insertResource(c.AmbientLight({ intensity: 0 }));
    kept.ground = world.spawn(kept.floor, kept.made({ roughness: 1 }));
    kept.light = world.spawn(
      c.SpotLight({ intensity: 16, innerAngle: 0.2, outerAngle: 0.5 }),
      kept.at(0, 4, 0).lookingAt(c.Vec3.ZERO),
    );
  });
  expect([spot.rgb(50, 50), spot.hex(75, 50)]).toEqual([about([252, 252, 252], 3), '#000000']);
  expect(spot.rgb(65, 50)[0]).toBeCloseTo(140, -2);

  const highlight = async (radius: number) => {
    const shot = await scene.frame(({ world, kept, ...c }, radius) => {
      world.insert(kept.ground, kept.made({ metallic: 1, roughness: 0.15 }));
      world.remove(kept.light, c.SpotLight);
      world.insert(kept.light, c.PointLight({ intensity: 4, radius }));
    }, radius);
    return [...Array(100).keys()].filter((x) => shot.rgb(x, 50)[0] > 200).length;
  };
  expect(await highlight(1.5)).toBeGreaterThan((await highlight(0)) + 10);
  const hidden = await scene.frame(({ world, kept, Visibility }) =>
    world.insert(kept.light, Visibility('hidden')),
  );
  expect(hidden.colorCount).toBe(1);
});

test('each kind of fog hides what its formula says, and a material can opt out', async ({
  scene,
}) => {
  await scene.run(({ world, kept, Color }) => {
    world.spawn(kept.floor, kept.paint('#000000'));
    world.spawn(kept.cube, kept.made({ baseColor: Color.BLACK, unlit: true, fog: false }));
  });
  const srgb = (linear: number) => 255 * (1.055 * linear ** (1 / 2.4) - 0.055);
  // The floor is 20 away.
  for (const [falloff, shares] of Object.entries({
    linear: Array(3).fill(0.25),
    exponential: Array(3).fill(1 - Math.exp(-0.5)),
    squared: Array(3).fill(1 - Math.exp(-0.25)),
    atmospheric: [0.35, 0.6, 1].map((rate) => 1 - Math.exp(-0.5 * rate)),
  })) {
    const shot = await scene.frame(({ world, kept, Fog, Color }, falloff) => {
      world.insert(
        kept.camera,
        Fog({ falloff, color: Color.WHITE, density: 0.025, start: 10, end: 50 }),
      );
    }, falloff);
    expect([shot.rgb(20, 20), shot.hex(50, 50)], falloff).toEqual([
      about(shares.map(srgb), 1),
      '#000000',
    ]);
  }
});
