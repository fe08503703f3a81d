import sharp from 'sharp';
import { LACKS_SHARED, Model, SHARED, WHY_SKIPPED } from '../support/gltf.ts';
import { ktx2 } from '../support/ktx2.ts';
import { about, expect, testOnOwnPage as test } from './from-above.ts';

const [RED, GREEN, BLUE, WHITE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff', '#000000'];
const [CLAMP, MIRROR, REPEAT] = [33071, 33648, 10497];
const UNLIT = { KHR_materials_unlit: {} };
const srgb = (linear: number) =>
  255 * (linear < 0.0031 ? linear * 12.92 : 1.055 * Math.min(linear, 1) ** (1 / 2.4) - 0.055);

const png = (width: number, ...colors: string[]) =>
  sharp(Buffer.from(colors.join('').replaceAll('#', ''), 'hex'), {
    raw: { width, height: colors.length / width, channels: 3 },
  })
    .png()
    .toBuffer();

/** A square of side 2 that faces up, with its image upright on the screen. */
function tile(model: Model, [x, z]: number[], material: object, attributes = {}) {
  const primitive = model.primitive(
    {
      POSITION: model.accessor('VEC3', [-1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0, 1]),
      NORMAL: model.accessor('VEC3', Array(4).fill([0, 1, 0]).flat()),
      TEXCOORD_0: model.accessor('VEC2', [0, 0, 0, 1, 1, 0, 1, 1]),
      ...attributes,
    },
    { mode: 5, material: model.add('materials', material) },
  );
  model.shape('tile', primitive, { translation: [x, 0, z] });
}

/**
 * Shows a model, or a Blender export by name, in place of the last.
 * @param place Where its root goes, how large it is, and how far it is tipped about X.
 */
async function show(scene, source: Model | string, { x = 0, size = 1, tip = 0, ambient = 0 } = {}) {
  const isShared = typeof source === 'string';
  await scene.page.route('**/models/**', (route) =>
    route.fulfill(
      isShared
        ? { path: SHARED + route.request().url().split('/models/')[1] }
        : { body: source.glb() },
    ),
  );
  await scene.run(
    async ({ world, kept, ...c }, [path, x, size, tip, ambient]) => {
      const assets = world.resource(c.AssetServer);
      if (kept.root) world.despawn(kept.root);
      if (kept.file) assets.unload(kept.file);
      await assets.whenLoaded((kept.file = assets.load(c.Scenes, path)));
      world.insertResource(c.AmbientLight({ intensity: ambient }));
      const place = c.Transform({
        translation: new c.Vec3(x, 0, 0),
        scale: new c.Vec3(size, size, size),
        rotation: new c.Quat(Math.sin(tip / 2), 0, 0, Math.cos(tip / 2)),
      });
      kept.root = world.spawn(c.SceneRoot(kept.file), place);
    },
    [isShared ? `models/${source}/${source}.gltf` : 'models/made.glb', x, size, tip, ambient],
  );
  return scene.frame();
}

test('a map follows its UV set, its transform and the wrap of each axis', async ({ scene }) => {
  const model = new Model();
  const picture = await png(2, RED, GREEN, BLUE, WHITE);
  const moved = (transform) => ({ extensions: { KHR_texture_transform: transform } });
  const beyond = moved({ offset: [1, 1] });
  // Each shows its top left, top right, bottom left and bottom right.
  const cases = [
    [[RED, GREEN, BLUE, WHITE], {}],
    [[WHITE, BLUE, GREEN, RED], { texCoord: 1 }],
    [[GREEN, RED, WHITE, BLUE], moved({ offset: [0.5, 0] })],
    [[RED, RED, BLUE, BLUE], moved({ scale: [0.5, 1] })],
    // The picture turns clockwise.
    [[BLUE, RED, WHITE, GREEN], moved({ rotation: Math.PI / 2 })],
    // Scale comes first and offset last, which leaves the lower left quarter.
    [[BLUE, BLUE, BLUE, BLUE], moved({ offset: [0, 1], rotation: Math.PI / 2, scale: [0.5, 0.5] })],
    [[BLUE, RED, BLUE, RED], moved({ rotation: Math.PI / 2, scale: [1, 0.5] })],
    [[GREEN, GREEN, WHITE, WHITE], beyond, { wrapS: CLAMP, wrapT: REPEAT }],
    [[BLUE, WHITE, RED, GREEN], beyond, { wrapS: REPEAT, wrapT: MIRROR }],
  ];
  const placeOf = (at) => [(at % 3) * 3 - 3, Math.floor(at / 3) * 3 - 3];
  const TEXCOORD_1 = model.accessor('VEC2', [1, 1, 1, 0, 0, 1, 0, 0]);
  cases.forEach(([, info, wraps], at) => {
    const index = model.texture(picture, { magFilter: 9728, ...wraps });
    const pbrMetallicRoughness = { baseColorTexture: { index, ...info } };
    tile(model, placeOf(at), { pbrMetallicRoughness, extensions: UNLIT }, { TEXCOORD_1 });
  });
  const shot = await show(scene, model);
  const quarters = ([x, z]) =>
    [45, 55].flatMap((y) => [45, 55].map((at) => shot.hex(at + x * 10, y + z * 10)));
  expect(cases.map((_, at) => quarters(placeOf(at)))).toEqual(cases.map(([colors]) => colors));
});

test('points and lines show with no light, and an empty primitive does no harm', async ({
  scene,
}) => {
  const model = new Model();
  // Three corners of a square, in the middles of pixels.
  const POSITION = model.accessor('VEC3', [0.05, 0, 0.05, 2.05, 0, 0.05, 2.05, 0, 2.05]);
  const modes = [0, 1, 2, 3];
  for (const mode of modes)
    model.shape('marks', model.primitive({ POSITION }, { mode }), {
      translation: [mode * 2.4 - 4.8, 0, 0],
    });
  model.shape('nothing', { attributes: {} });
  const shot = await show(scene, model);
  const marks = (mode) =>
    [
      [10, 0],
      [20, 10],
      [10, 10],
      [15, 5],
    ]
      .map(([x, y]) => +(shot.rgb(2 + mode * 24 + x, 50 + y)[0] > 128))
      .join('');
  // The top edge, the right edge, the diagonal and the inside.
  expect(modes.map(marks)).toEqual(['0000', '1000', '1110', '1100']);
  expect([shot.hex(2, 50), shot.hex(22, 50), shot.hex(22, 70)]).toEqual([WHITE, WHITE, WHITE]);
});

test('punctual lights shade flat faces, and normal maps of three channels or two', async ({
  scene,
}) => {
  const matt = { pbrMetallicRoughness: { metallicFactor: 0 } };
  const lit = (light, node) =>
    new Model({
      extensions: { KHR_lights_punctual: { lights: [light] } },
      nodes: [{ ...node, extensions: { KHR_lights_punctual: { light: 0 } } }],
    });
  const down = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];

  const sunny = lit({ type: 'directional', intensity: Math.PI / 2 }, { rotation: down });
  // One face is level and the other slopes by 60°. They share two vertices, and have no normals.
  const POSITION = sunny.accessor('VEC3', [
    -4,
    0,
    -3,
    0,
    0,
    -1,
    0,
    0,
    -5,
    4,
    -4 * Math.sqrt(3),
    -3,
  ]);
  const indices = sunny.accessor('SCALAR', Uint8Array.of(0, 1, 2, 2, 1, 3));
  sunny.shape(
    'roof',
    sunny.primitive({ POSITION }, { indices, material: sunny.add('materials', matt) }),
  );
  const slopes = [await png(1, '#ee80bf'), ktx2({ format: 16, levels: [[0xee, 0x80]] })];
  slopes.forEach((map, at) =>
    tile(sunny, [at * 4 - 2, 2], { ...matt, normalTexture: { index: sunny.texture(map) } }),
  );
  const day = await show(scene, sunny);
  const grey = (linear) => about(Array(3).fill(srgb(linear)), 4);
  expect([20, 47, 53, 80].map((x) => day.rgb(x, 20))).toEqual([0.5, 0.5, 0.25, 0.25].map(grey));
  expect([day.rgb(30, 70), day.rgb(70, 70)]).toEqual([0.25, 0.25].map(grey));

  const spot = { innerConeAngle: 0.4, outerConeAngle: 0.5 };
  const lamp = lit(
    { type: 'spot', color: [0, 1, 0], intensity: 2 * Math.PI, spot },
    { translation: [0, 2, 0], rotation: down },
  );
  tile(lamp, [0, 0], matt);
  const night = await show(scene, lamp);
  expect([night.rgb(50, 50), night.hex(58, 58)]).toEqual([about([0, srgb(0.5), 0], 4), BLACK]);
});

test("Blender's exports look as their names say", async ({ scene }) => {
  test.skip(LACKS_SHARED, WHY_SKIPPED);
  const pixels = Array.from({ length: 100 * 100 }, (_, at) => [at % 100, Math.floor(at / 100)]);
  const alphaOf = (name, side) =>
    sharp(`${SHARED}${name}/${name}.png`).extractChannel('alpha').resize(side).raw().toBuffer();

  await test.step('unlit', async () => {
    const { rgb } = await show(scene, '01_unlit', { size: 2 });
    expect([rgb(26, 50), rgb(74, 50)]).toEqual([
      about([1, 0.218, 0].map(srgb)),
      about([0, 0.109, 0.5].map(srgb)),
    ]);
  });

  await test.step('vertex colours', async () => {
    const { rgb } = await show(scene, '01_color_attribute', { size: 5, ambient: 1 });
    // Halfway from red to blue, and from red to green.
    expect([rgb(0, 50), rgb(50, 99)].map((color) => color.map((part) => +(part > 128)))).toEqual([
      [1, 0, 1],
      [1, 1, 0],
    ]);
    // The middle is an even mix. How bright is up to the material, which is rough metal.
    const [red, green, blue] = rgb(33, 66);
    expect([green, blue]).toEqual(about([red, red]));
    expect(red).toBeGreaterThan(100);
  });

  await test.step('double-sided', async () => {
    const { hex } = await show(scene, '01_single_vs_double_sided', { size: 2, x: 2.5, ambient: 1 });
    // Through the holes of two like balls, only the right one shows its inside.
    const onlyOn = (own, other) =>
      pixels.filter(([x, y]) => x < 50 && hex(x + own, y) !== BLACK && hex(x + other, y) === BLACK)
        .length;
    expect(onlyOn(0, 50)).toBe(0);
    expect(onlyOn(50, 0)).toBeGreaterThan(100);
  });

  await test.step('two UV maps', async () => {
    const { rgb } = await show(scene, '12_orm_two_uvmaps', { size: 2, ambient: 1 });
    // Its base colour, dimmed by the occlusion map and a little by its roughness.
    expect(rgb(50, 50)).toEqual(about(Array(3).fill(srgb((0.8 * 0x2f) / 255)), 8));
  });

  await test.step('texture transform', async () => {
    const { rgb } = await show(scene, '09_texture_transform', { size: 5, ambient: 1 });
    // The first of the image's eight columns is bright, so each map lays stripes of its own.
    const columnAt = ([x, y], offset, turn, width, height) => {
      const u =
        offset + (Math.cos(turn) * width * (x + 0.5) + Math.sin(turn) * height * (y + 0.5)) / 100;
      return Math.floor((u % 1) * 8 + 1e-3);
    };
    const greensIn = (column) =>
      pixels
        .filter(
          (at) => columnAt(at, 0.1, 0.3, 4, 5) === column && columnAt(at, 0.2, 0.4, 5, 6) === 4,
        )
        .map(([x, y]) => rgb(x, y)[1]);
    const [stripe, between] = [greensIn(0), greensIn(4)];
    expect(Math.min(stripe.length, between.length)).toBeGreaterThan(50);
    expect(Math.min(...stripe)).toBeGreaterThan(Math.max(...between));
  });

  await test.step('emissive strength', async () => {
    const { rgb } = await show(scene, '14_emission_strength', { size: 0.25, x: -4.25 });
    const ball = (at) => rgb(7 + at * 5, 50);
    expect([0, 1, 4, 6, 9].map(ball)).toEqual(
      [
        [0, 0, 0],
        [0.2, 0.1, 0],
        [1, 1, 1],
        [0.9, 0.8, 0.7],
        [1, 1, 1],
      ].map((glow) => about(glow.map(srgb))),
    );
    // The balls at each edge share a map, and the left has five times the strength.
    const near = await show(scene, '14_emission_strength', { size: 2, x: -44, tip: Math.PI / 2 });
    const fivefold = (byte) =>
      srgb(5 * (byte < 11 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
    const spots = [35, 42, 58, 65].flatMap((y) => [
      [4, y],
      [15, y],
    ]);
    const strong = spots.map(([x, y]) => near.rgb(x, y));
    expect(strong).toEqual(spots.map(([x, y]) => about(near.rgb(x + 80, y).map(fivefold), 4)));
    expect(strong.flat().some((byte) => byte > 50 && byte < 240)).toBe(true);
  });

  await scene.run(
    ({ world, kept }) => void world.spawn(kept.floor, kept.paint('#00ff00'), kept.at(0, -9, 0)),
  );

  await test.step('alpha mask, from behind', async () => {
    const { rgb } = await show(scene, '01_alpha_mask', { size: 5, tip: Math.PI, ambient: 1 });
    const alpha = await alphaOf('01_alpha_mask', 100);
    const redsAt = (isPicked) =>
      new Set(
        pixels.filter((_, at) => isPicked(alpha[at])).map(([x, y]) => rgb(x, 99 - y)[0] > 128),
      );
    expect([redsAt((byte) => byte < 20), redsAt((byte) => byte > 235)]).toEqual([
      new Set([false]),
      new Set([true]),
    ]);
  });

  await test.step('alpha blend', async () => {
    const { rgb } = await show(scene, '01_alpha_blend', { ambient: 1 });
    const alpha = (await alphaOf('01_alpha_blend', 1))[0] / 255;
    expect(rgb(80, 80)).toEqual(about([alpha, 1 - alpha, 0].map(srgb), 5));
  });
});
