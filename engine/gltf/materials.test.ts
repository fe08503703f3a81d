import { expect, it } from 'vitest';
import { dataUri, Model } from '../../tests/support/gltf.ts';
import { gltfApp, numbers } from '../../tests/support/gltf-app.ts';
import { ktx2 } from '../../tests/support/ktx2.ts';
import { Images } from '../index.ts';

/** Its width tells it from the others. */
const picture = (width) => ktx2({ width, height: 1, levels: [Array(width * 4).fill(255)] });

it('reads every factor and map, and the defaults of glTF where there are none', async () => {
  const model = new Model({ extensionsUsed: ['KHR_materials_emissive_strength'] });
  const [a, b, c, d, e] = [1, 2, 3, 4, 5].map((width) => model.texture(picture(width)));
  model.add('materials', {
    name: 'full',
    pbrMetallicRoughness: {
      baseColorFactor: [0.1, 0.2, 0.3, 0.4],
      metallicFactor: 0.25,
      roughnessFactor: 0.75,
      baseColorTexture: { index: a },
      metallicRoughnessTexture: { index: b },
    },
    normalTexture: { index: c, scale: -2 },
    occlusionTexture: { index: d, strength: 0.5 },
    emissiveTexture: { index: e },
    emissiveFactor: [1, 0.5, 0],
    alphaMode: 'MASK',
    alphaCutoff: 0.125,
    doubleSided: true,
    extensions: { KHR_materials_emissive_strength: { emissiveStrength: 6 } },
  });
  model.add('materials', { name: 'bare', emissiveTexture: { index: e } });
  const { open, get, warnings } = gltfApp();
  const { material } = await open(model);
  const [full, bare] = [material('full'), material('bare')];
  expect(full).toMatchObject({
    metallic: 0.25,
    roughness: 0.75,
    normalScale: -2,
    occlusionStrength: 0.5,
    emissiveIntensity: 6,
    alphaMode: 'mask',
    alphaCutoff: 0.125,
    doubleSided: true,
  });
  expect([full.baseColor, full.emissive, bare.baseColor, bare.emissive].map(numbers)).toEqual([
    [0.1, 0.2, 0.3, 0.4],
    [1, 0.5, 0, 1],
    [1, 1, 1, 1],
    [0, 0, 0, 1],
  ]);
  const maps = ['baseColor', 'metallicRoughness', 'normal', 'occlusion', 'emissive'];
  expect(maps.map((name) => get(full[`${name}Map`]).width)).toEqual([1, 2, 3, 4, 5]);
  expect(bare).toMatchObject({
    metallic: 1,
    roughness: 1,
    emissiveIntensity: 1,
    alphaMode: 'opaque',
  });
  expect(bare.emissiveMap).toBe(full.emissiveMap);
  expect(warnings).toEqual([]);
});

it('makes an unlit material ignore its glow, even if the file does not list the extension', async () => {
  const material = { emissiveFactor: [1, 1, 1], extensions: { KHR_materials_unlit: {} } };
  const opened = await gltfApp().open(new Model({ materials: [material] }));
  const { unlit, emissive } = opened.material('0');
  expect([unlit, numbers(emissive)]).toEqual([true, [0, 0, 0, 1]]);
});

it('places each map by its UV set and its transform', async () => {
  const model = new Model({ extensionsRequired: ['KHR_texture_transform'] });
  const index = model.texture(picture(1));
  const moved = (texCoord, transform) => ({
    index,
    texCoord,
    extensions: { KHR_texture_transform: transform },
  });
  model.add('materials', {
    pbrMetallicRoughness: {
      baseColorTexture: moved(0, { offset: [1, 2], rotation: 3, scale: [4, 5], texCoord: 1 }),
      metallicRoughnessTexture: { index },
    },
    normalTexture: moved(1, { texCoord: 0 }),
    occlusionTexture: { index, texCoord: 1 },
    emissiveTexture: { index, texCoord: 2 },
  });
  const { open, warnings } = gltfApp();
  expect((await open(model)).material('0')).toMatchObject({
    baseColorPlacement: { uvSet: 1, offset: { x: 1, y: 2 }, rotation: 3, scale: { x: 4, y: 5 } },
    metallicRoughnessPlacement: undefined,
    normalPlacement: { uvSet: 0, offset: { x: 0, y: 0 }, rotation: 0, scale: { x: 1, y: 1 } },
    occlusionPlacement: { uvSet: 1 },
    emissivePlacement: undefined,
  });
  expect(warnings).toEqual(["'mem://1.glb': a map uses UV set 2, but only 0 and 1 are read."]);
});

it('makes an image for each way in which a picture is sampled, and reads its file once', async () => {
  const model = new Model();
  const plain = model.texture('maps/old%20wood.ktx2');
  const sampler = model.add('samplers', {
    magFilter: 9728,
    minFilter: 9729,
    wrapS: 33071,
    wrapT: 33648,
  });
  model.add('materials', {
    normalTexture: { index: plain },
    occlusionTexture: { index: model.add('textures', { source: 0, sampler }) },
    emissiveTexture: { index: model.texture('maps/old%20wood.ktx2') },
  });
  model.texture('unused.png');
  const mipped = ktx2({ width: 2, levels: [Array(16).fill(0), Array(4).fill(0)] });
  const { open, get, assets, reads } = gltfApp({ 'maps/old wood.ktx2': mipped });
  const { normalMap, occlusionMap } = (await open(model)).material('0');
  expect([get(normalMap), get(occlusionMap)]).toMatchObject([
    { filter: 'linear', wrap: 'repeat', wrapV: 'repeat', mipmaps: true },
    { filter: 'nearest', wrap: 'clamp', wrapV: 'mirror', mipmaps: false },
  ]);
  expect(assets.load(Images, 'mem://1.glb#old wood.ktx2')).toBe(normalMap);
  expect(reads).toEqual(['1.glb', 'maps/old wood.ktx2']);
});

it('takes an image from a data URI or an image extension, and drops a map that has neither', async () => {
  const model = new Model({ extensionsUsed: ['EXT_texture_webp', 'KHR_texture_basisu'] });
  const only = (name) => ({
    index: model.add('textures', { extensions: { [name]: { source: 0 } } }),
  });
  model.add('materials', {
    normalTexture: { index: model.texture(dataUri(picture(3))) },
    occlusionTexture: only('EXT_texture_webp'),
    emissiveTexture: only('KHR_texture_basisu'),
  });
  const { open, get, warnings } = gltfApp();
  const { normalMap, occlusionMap, emissiveMap } = (await open(model)).material('0');
  expect([get(normalMap).width, get(occlusionMap).width, emissiveMap]).toEqual([3, 3, undefined]);
  expect(warnings).toEqual([expect.stringContaining('KHR_texture_basisu is not supported')]);
});

it('turns specular-glossiness into metal and roughness, unless the file has those too', async () => {
  const name = 'KHR_materials_pbrSpecularGlossiness';
  const model = new Model({ extensionsUsed: [name] });
  const map = { index: model.texture(picture(2)) };
  const finishes = {
    paint: {
      diffuseFactor: [0.5, 0.2, 0, 0.5],
      specularFactor: [0.04, 0.04, 0.04],
      glossinessFactor: 0.75,
    },
    gold: { diffuseFactor: [0, 0, 0, 1], specularFactor: [1, 0.8, 0.3] },
    half: { diffuseFactor: [0.4, 0.2, 0.1, 1], specularFactor: [0.42, 0.22, 0.12] },
    mapped: { diffuseTexture: map, specularGlossinessTexture: map },
    both: {},
  };
  for (const [label, finish] of Object.entries(finishes))
    model.add('materials', { name: label, extensions: { [name]: finish } });
  model.json.materials[4].pbrMetallicRoughness = { metallicFactor: 0.125 };
  const { open, get, warnings } = gltfApp();
  const { material } = await open(model);
  const summary = ({ baseColor, metallic, roughness }) => [
    ...numbers(baseColor),
    ...numbers([metallic, roughness]),
  ];
  expect(Object.keys(finishes).map(material).map(summary)).toEqual([
    [0.5, 0.2, 0, 0.5, 0, 0.25],
    [1, 0.8, 0.3, 1, 1, 0],
    [0.8, 0.4, 0.2, 1, 0.5, 0],
    [1, 1, 1, 1, 0, 0.5],
    [1, 1, 1, 1, 0.125, 1],
  ]);
  expect(get(material('mapped').baseColorMap).width).toBe(2);
  expect(warnings).toEqual([expect.stringContaining('specular-glossiness maps are ignored')]);
});
