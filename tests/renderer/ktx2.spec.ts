import sharp from 'sharp';
import { BC1, ETC2 } from '../../scripts/assets/encode-blocks.ts';
import { ktx2 } from '../support/ktx2.ts';
import { about, expect, testOnOwnPage as test } from './from-above.ts';
import { test as unstarted } from './scene.ts';

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const times = (count: number, bytes) => Array(count).fill(bytes);
const opaque = (rgb: number[]) => [...rgb, 255];
const bc1 = (rgb) => [...BC1.encode(times(16, rgb))];
/** A block of one colour, which ASTC calls a void extent. */
const astc = (rgba: number[]) => [
  0xfc,
  0xfd,
  ...times(6, 0xff),
  ...rgba.map((byte) => [byte, byte]),
];

/** Loads each file into `kept.files`, under its name. */
async function load(scene, files: Record<string, Buffer>, settings = {}) {
  await scene.page.route('**/files/*', (route) =>
    route.fulfill({ body: files[route.request().url().split('/').pop()] }),
  );
  await scene.run(
    ({ world, kept, AssetServer, Images }, [names, settings]) => {
      const load = (name) => [
        name,
        world.resource(AssetServer).load(Images, `files/${name}`, settings[name]),
      ];
      kept.files = Object.fromEntries(names.map(load));
    },
    [Object.keys(files), settings],
  );
  await expect
    .poll(() =>
      scene.run(
        ({ app, images, kept }) => (
          app.update(0),
          Object.values(kept.files).every((file) => images.get(file))
        ),
      ),
    )
    .toBe(true);
}

/** Shows the files on tiles, five to a row, and gives the colour in the middle of each. */
async function show(scene, material = {}, slot = 'baseColorMap') {
  const shot = await scene.frame(
    ({ world, kept }, [material, slot]) => {
      for (const tile of kept.shown ?? []) world.despawn(tile);
      kept.shown = Object.values(kept.files).map((file, at) =>
        world.spawn(
          kept.tile,
          kept.made({ [slot]: file, unlit: true, ...material }),
          kept.at((at % 5) * 2 - 4, 0, Math.floor(at / 5) * 2 - 4),
        ),
      );
    },
    [material, slot],
  );
  const names: string[] = await scene.run(({ kept }) => Object.keys(kept.files));
  return Object.fromEntries(
    names.map((name, at) => [name, shot.rgb((at % 5) * 20 + 10, Math.floor(at / 5) * 20 + 10)]),
  );
}

test('each format shows its colour, in its own colour space, and blocks stay blocks', async ({
  scene,
}) => {
  const color = [206, 134, 66];
  const half = [0x00, 0x38];
  const files = {
    bc1: ktx2({ format: 132, width: 4, levels: [bc1(color)] }),
    etc2: ktx2({ format: 148, width: 4, levels: [[...ETC2.encode(times(16, color))]], scheme: 2 }),
    astc: ktx2({
      format: 164,
      width: 12,
      height: 5,
      levels: [times(2, astc(opaque(color)))],
      scheme: 3,
    }),
    rgb: ktx2({ format: 29, width: 3, levels: [times(9, color)], levelCount: 0 }),
    linearBlocks: ktx2({ format: 157, width: 4, levels: [astc([128, 128, 128, 255])] }),
    r8: ktx2({ format: 9, width: 3, levels: [times(9, 128)] }),
    rg8: ktx2({ format: 16, width: 2, levels: [times(8, 128)], levelCount: 0 }),
    half: ktx2({ format: 97, levels: [times(4, half)] }),
    float: ktx2({ format: 109, levels: [times(4, [0, 0, 0, 0x3f])] }),
    shared: ktx2({ format: 123, levels: [[0, 1, 0, 0x78]] }),
  };
  await load(scene, files);
  expect(await show(scene)).toEqual({
    bc1: about(color),
    etc2: about(color, 4),
    astc: about(color),
    rgb: color,
    linearBlocks: about([188, 188, 188]),
    r8: about([188, 0, 0]),
    rg8: about([188, 188, 0]),
    half: about([188, 188, 188]),
    float: about([188, 188, 188]),
    shared: about([188, 0, 0]),
  });
  await scene.frame(({ world, kept, system, RenderGraph, RenderView }) => {
    const look = system('look', { view: RenderView }, ({ view }) => {
      kept.formats = ['bc1', 'etc2', 'astc'].map((name) => view.texture(kept.files[name]).format);
    });
    world.insert(kept.camera, RenderGraph({ start: [look] }));
  });
  expect(await scene.run(({ kept }) => kept.formats)).toEqual([
    'bc1-rgba-unorm-srgb',
    'etc2-rgb8unorm-srgb',
    'astc-6x5-unorm-srgb',
  ]);
  await scene.run(({ world, kept, RenderGraph }) => world.remove(kept.camera, RenderGraph));

  // Straight alpha is multiplied once, and a file's own multiplication is not repeated.
  await load(scene, {
    straight: ktx2({ format: 158, width: 4, levels: [astc([255, 0, 0, 128])] }),
    premultiplied: ktx2({
      format: 158,
      width: 4,
      levels: [astc([188, 0, 0, 128])],
      premultiplied: true,
    }),
    cutOut: ktx2({ format: 134, width: 4, levels: [[0, 0, 0, 0, times(4, 255)]] }),
    black: ktx2({ format: 132, width: 4, levels: [[0, 0, 0, 0, times(4, 255)]] }),
  });
  await scene.run(
    ({ world, kept }) => void world.spawn(kept.floor, kept.paint('#0000ff'), kept.at(0, -1, 0)),
  );
  expect(await show(scene, { alphaMode: 'blend' })).toEqual({
    straight: about([188, 0, 188]),
    premultiplied: about([188, 0, 188]),
    cutOut: BLUE,
    black: [0, 0, 0],
  });
});

test("a file's own levels show at a distance, and a shader picks a layer", async ({ scene }) => {
  const GREY = [132, 130, 132];
  const levels = (texel, counts) =>
    counts.map((count, level) => [
      times(count, texel(level ? GREEN : RED)),
      times(count, texel(GREY)),
    ]);
  const column = Buffer.from([RED, GREY].flat());
  await load(
    scene,
    {
      blocks: ktx2({ format: 132, width: 8, layers: 2, levels: levels(bc1, [4, 1, 1, 1]) }),
      bytes: ktx2({ width: 8, layers: 2, levels: levels(opaque, [64, 16]) }),
      topOnly: ktx2({ width: 8, layers: 2, levels: levels(opaque, [64, 16]) }),
      png: await sharp(column, { raw: { width: 1, height: 2, channels: 3 } })
        .png()
        .toBuffer(),
    },
    { topOnly: { mipmaps: false }, png: { layers: 2 } },
  );
  await scene.run(({ images, kept }, bytes) => {
    kept.files.added = images.add({ width: 2, height: 1, layers: 2, data: Uint8Array.from(bytes) });
  }, [RED, RED, GREY, GREY].flatMap(opaque));
  expect(Object.values(await show(scene))).toEqual(times(5, RED));
  await scene.run(({ world, kept, Orthographic }) =>
    world.insert(kept.camera, Orthographic({ minWidth: 100 })),
  );
  const far = await scene.frame();
  expect([46, 48, 50].map((x) => far.rgb(x, 46))).toEqual([GREEN, GREEN, RED]);

  const shot = await scene.compiledFrame(({ world, kept, shader, Orthographic }) => {
    world.insert(kept.camera, Orthographic({ minWidth: 10 }));
    const Second = shader('Second', {
      textures: { color: 'colorArray', data: 'dataArray', unset: 'colorArray' },
      source: `fn fragment(in: Surface) -> vec4f {
        return vec4f(textureSample(color, color_sampler, in.uv, 1).r, textureSample(data, data_sampler, in.uv, 1).r, textureSample(unset, unset_sampler, in.uv, 1).r, 1.0);
      }`,
    });
    Object.values(kept.files).forEach((file, at) =>
      world.spawn(
        kept.tile,
        kept.made({ shader: Second({ color: file, data: file }) }),
        kept.at(at * 2 - 4, 0, 0),
      ),
    );
  });
  expect([10, 30, 50, 70, 90].map((x) => shot.rgb(x, 50))).toEqual(
    times(5, about([132, 190, 255])),
  );
});

test('a compressed cubemap is a sky, and lights a mirror', async ({ scene }) => {
  const faces = [RED, [0, 255, 255], GREEN, [255, 0, 255], BLUE, [255, 255, 0]];
  await load(scene, {
    cube: ktx2({
      format: 132,
      width: 8,
      faces: 6,
      levels: [faces.map((rgb) => times(4, bc1(rgb)))],
    }),
  });
  const shot = await scene.frame(({ world, meshes, kept, ...c }) => {
    const image = kept.files.cube;
    world.insert(kept.camera, c.EnvironmentLight({ image }), c.Skybox({ image }));
    world.insertResource(c.AmbientLight({ intensity: 0 }));
    world.spawn(c.Mesh3d(meshes.add(c.sphere(4))), kept.made({ metallic: 1, roughness: 0 }));
  });
  const points = [
    [78, 50],
    [22, 50],
    [50, 50],
    [2, 2],
    [50, 78],
    [50, 22],
  ];
  expect(points.map(([x, y]) => shot.rgb(x, y).map((value) => (value > 128 ? 255 : 0)))).toEqual(
    faces,
  );
});

unstarted('a GPU without a family says so once, and draws the rest', async ({ scene }) => {
  await scene.page.evaluate(() => {
    const features = new Set(['texture-compression-etc2']);
    Object.defineProperty(GPUAdapter.prototype, 'features', { get: () => features });
  });
  await scene.start();
  expect(
    await scene.run(({ world, TextureCompression }) => ({ ...world.resource(TextureCompression) })),
  ).toEqual({ bc: false, etc2: true, astc: false });
  await load(scene, {
    bc1: ktx2({ format: 132, width: 4, levels: [bc1(RED)] }),
    etc2: ktx2({ format: 148, width: 4, levels: [[...ETC2.encode(times(16, GREEN))]] }),
  });
  await scene.frame(({ world, kept, ...c }) => {
    world.spawn(c.Camera2d);
    for (const image of Object.values(kept.files)) world.spawn(c.Sprite({ image }));
  });
  expect((await scene.frame()).rgb(50, 50)).toEqual(about(GREEN, 4));
  expect(scene.complaints.splice(0)).toEqual([
    expect.stringMatching(
      /^files\/bc1 is compressed as BC, which this GPU cannot read. Load a file in ETC2 or/,
    ),
  ]);
});
