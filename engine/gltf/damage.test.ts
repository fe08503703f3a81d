import { expect, it } from 'vitest';
import { Model, TRIANGLE } from '../../tests/support/gltf.ts';
import { gltfApp, numbers } from '../../tests/support/gltf-app.ts';
import { ktx2 } from '../../tests/support/ktx2.ts';
import { Transform } from '../index.ts';

const many = (count, item) => Array(count).fill(item);
const zeros = (type, count) => ({ type, count, componentType: 5126 });

/** One of everything. */
function sampler() {
  const lights = [{ type: 'spot', color: [1, 1, 1], intensity: 2, spot: { outerConeAngle: 1 } }];
  const model = new Model({
    scene: 0,
    scenes: [{ nodes: [0, 2] }],
    nodes: [
      { children: [1], translation: [1, 2, 3], rotation: [0, 0, 0, 1], camera: 0 },
      { name: 'tip', scale: [1, 1, 1], extensions: { KHR_lights_punctual: { light: 0 } } },
    ],
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }],
    extensionsUsed: ['KHR_lights_punctual'],
    extensions: { KHR_lights_punctual: { lights } },
  });
  const attributes = {
    POSITION: model.accessor('VEC3', TRIANGLE),
    COLOR_0: model.accessor('VEC3', TRIANGLE),
    JOINTS_0: model.accessor('VEC4', new Uint8Array(12)),
    WEIGHTS_0: model.accessor('VEC4', many(12, 0.25)),
  };
  const sparse = {
    count: 1,
    indices: { bufferView: model.view(Uint8Array.of(2)), componentType: 5121 },
    values: { bufferView: 0 },
  };
  const targets = [{ POSITION: model.add('accessors', { ...zeros('VEC3', 3), sparse }) }];
  const indices = model.accessor('SCALAR', Uint16Array.of(0, 1, 2));
  const extensions = { KHR_texture_transform: { offset: [0, 1] } };
  const baseColorTexture = { index: model.texture(ktx2(), { wrapS: 33071 }), extensions };
  const material = model.add('materials', {
    pbrMetallicRoughness: { baseColorTexture, baseColorFactor: [1, 1, 1, 1] },
  });
  const skin = model.add('skins', {
    joints: [0, 1],
    inverseBindMatrices: model.accessor('MAT4', many(32, 1)),
  });
  model.shape('body', model.primitive(attributes, { indices, material, targets, mode: 4 }), {
    skin,
    weights: [0],
  });
  model.clip('Nod', [1, 'translation', [0, 1, 2], 0, 'LINEAR']);
  return model;
}

function edited(edit) {
  const model = sampler();
  edit(model.json, model);
  return model;
}

it('refuses a required extension that it lacks by name, and warns of an optional one', async () => {
  const names = ['KHR_draco_mesh_compression', 'KHR_materials_unlit', 'KHR_texture_basisu'];
  const { problemWith, warnings } = gltfApp();
  expect(await problemWith(new Model({ extensionsUsed: names, extensionsRequired: names }))).toBe(
    'it requires KHR_draco_mesh_compression and KHR_texture_basisu, which Covey does not support. Export it without.',
  );
  expect(await problemWith(new Model({ extensionsUsed: names }))).toBeUndefined();
  expect(warnings).toEqual([
    "'mem://2.glb': KHR_draco_mesh_compression is not supported, and is ignored.",
    "'mem://2.glb': KHR_texture_basisu is not supported, and is ignored.",
  ]);
});

it('says when a file is not glTF 2.0, or a setting is wrong', async () => {
  const { problemWith } = gltfApp();
  const versioned = (asset) => new Model({ asset });
  for (const [file, problem, settings] of [
    [Buffer.alloc(0), 'it is empty.'],
    [Buffer.from('null'), 'it is not glTF'],
    [Buffer.from('v 0 0 0'), 'it is not valid JSON'],
    [Buffer.from(sampler().glb().with(4, 1)), 'it is glTF 1. Export it as glTF 2.0.'],
    [versioned({ version: '1.0' }), 'it is glTF 1.0.'],
    [versioned({ version: '2.0', minVersion: '2.1' }), 'it is glTF 2.1.'],
    [sampler().gltf('data:;base64,@@'), 'a data URI is not valid base64'],
    [sampler(), '"forward" is not a key here', { forward: true }],
    [sampler(), 'convertForward is true or false', { convertForward: 'no' }],
    [sampler(), 'lightScale is a number from 0', { lightScale: NaN }],
  ]) {
    expect(await problemWith(file, settings)).toContain(problem);
  }
});

it.each([
  ['cycle, at or above node 0', ({ nodes }) => (nodes[1].children = [0])],
  ["cycle, at or above node 2 ('body')", ({ nodes }) => (nodes[2].children = [2])],
  ["node 1 ('tip') has two parents", ({ nodes }) => (nodes[2].children = [1])],
  [
    "node 1 ('tip') has two parents",
    ({ nodes }) => ((nodes[1].children = [2]), (nodes[2].children = [1])),
  ],
  ['names meshes[1]', ({ nodes }) => (nodes[2].mesh = 1)],
  ['names lights[1]', ({ nodes }) => (nodes[1].extensions.KHR_lights_punctual.light = 1)],
  [
    'unknown type area',
    ({ extensions }) => (extensions.KHR_lights_punctual.lights[0].type = 'area'),
  ],
  ['translation of nodes[0] is not 3 numbers', ({ nodes }) => (nodes[0].translation = [1, 2])],
  ['scale of nodes[1] is not 3 numbers', ({ nodes }) => (nodes[1].scale[0] = 1e99)],
  [
    'baseColorFactor of materials[0] is not 4 numbers',
    ({ materials }) => (materials[0].pbrMetallicRoughness.baseColorFactor[0] = NaN),
  ],
  ['accessors[0] runs past its view', ({ accessors }) => accessors[0].count++],
  ['items of accessors[0] overlap', ({ bufferViews }) => (bufferViews[0].byteStride = 4)],
  ['bufferViews[0] runs past its buffer', ({ bufferViews }) => (bufferViews[0].byteOffset = 1e6)],
  ['COLOR_0 of meshes[0] is a VEC2', ({ accessors }) => (accessors[1].type = 'VEC2')],
  ['3 vertices, but 2 of WEIGHTS_0', ({ accessors }) => accessors[3].count--],
  ['replaces more items than it has', ({ accessors }) => (accessors[4].sparse.count = 4)],
  ['indices of meshes[0] are not unsigned', ({ meshes }) => (meshes[0].primitives[0].indices = 0)],
  ['lacks a matrix for each of its 3 joints', ({ skins }) => skins[0].joints.push(2)],
  [
    "in its mesh 'body': it has the unknown mode 7",
    ({ meshes }) => (meshes[0].primitives[0].mode = 7),
  ],
  [
    'has no vertex 3',
    ({ meshes }, model) =>
      (meshes[0].primitives[0].indices = model.accessor('SCALAR', Uint8Array.of(0, 1, 3))),
  ],
  ['positions must be finite', (_, model) => model.binary.writeFloatLE(NaN, 0)],
  [
    "in its animation 'Nod'",
    ({ animations }) => (animations[0].samplers[0].interpolation = 'CUBICSPLINE'),
  ],
])('says what is damaged: %s', async (problem, edit) => {
  expect(await gltfApp().problemWith(edited(edit))).toContain(problem);
});

it('refuses a small file that would grow past a limit', async () => {
  const { problemWith } = gltfApp({
    'big.bin': new Uint8Array(2 ** 20),
    'big.glb': new Blob(many(513, new Blob([new Uint8Array(2 ** 20)]))),
  });
  const buffers = [{ uri: 'big.bin', byteLength: 2 ** 20 }];
  const bufferViews = [{ buffer: 0, byteLength: 2 ** 20 }];
  const accessors = [zeros('VEC3', 300_000), zeros('SCALAR', 300_000)];
  const samplers = [{ input: 1, output: 0 }];
  const channels = many(200, { sampler: 0, target: { node: 0, path: 'scale' } });
  const meshes = [{ primitives: many(200, { attributes: { POSITION: 0 } }) }];
  const empty = [{ primitives: many(200, { attributes: {} }) }];
  const skinned = many(300, { mesh: 0, skin: 0 });
  for (const json of [
    { buffers: [{ uri: 'absent.bin', byteLength: 2 ** 29 + 1 }] },
    { accessors: [zeros('VEC3', 2 ** 31)] },
    { accessors: many(200, accessors[0]) },
    { accessors, meshes },
    { accessors, nodes: [{}], animations: [{ samplers, channels }] },
    { buffers, bufferViews, images: many(513, { bufferView: 0 }) },
    {
      buffers: many(513, { uri: 'big.bin', byteLength: 4 }),
      bufferViews: many(513, 0).map((_, buffer) => ({ buffer, byteLength: 4 })),
    },
    { meshes: empty, nodes: skinned, skins: [{ joints: [...skinned.keys()] }] },
  ]) {
    expect(await problemWith(new Model(json))).toBe(
      'it would unpack to more than the limit of 512 MiB. Split or simplify it.',
    );
  }
  expect(await problemWith('mem://big.glb')).toContain('larger than the limit of 512 MiB');
  expect(await problemWith(new Model({ nodes: many(100_001, {}) }))).toContain(
    'the limit is 100,000',
  );
  for (const json of [
    { meshes: empty, nodes: many(2500, { mesh: 0 }) },
    { meshes: empty, nodes: [{ mesh: 0 }], scenes: many(2500, { nodes: [0] }) },
  ]) {
    expect(await problemWith(new Model(json))).toContain('the limit of 500,000 entities');
  }
});

it.each(['glb', 'gltf'])('a .%s that is cut short anywhere says so', async (form) => {
  const bytes = sampler()[form]();
  const { problemWith } = gltfApp();
  expect(await problemWith(bytes)).toBeUndefined();
  for (
    let length = 1;
    length < bytes.length;
    length += length < 32 || length > bytes.length - 32 ? 1 : 7
  ) {
    expect(await problemWith(bytes.subarray(0, length)), `${length}`).toContain('cut short');
  }
});

it('a .glb whose header was mended after it was cut still fails', async () => {
  const bytes = sampler().glb();
  const { problemWith } = gltfApp();
  for (let length = 20; length < bytes.length; length += 13) {
    const cut = Buffer.from(bytes.subarray(0, length));
    cut.writeUInt32LE(length, 8);
    expect(await problemWith(cut), `${length}`).toContain('cut short');
  }
});

function pathsIn(value, path = []) {
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, part]) => [
    [...path, key],
    ...pathsIn(part, [...path, key]),
  ]);
}

it('with any one value changed, a file loads soundly or fails cleanly', async () => {
  const model = sampler();
  const original = JSON.stringify(model.json);
  const { problemWith, world } = gltfApp();
  const checkPlaces = () => {
    for (const [{ translation, rotation, scale }] of world.query(Transform))
      expect([translation, rotation, scale].flatMap(numbers).every(Number.isFinite)).toBe(true);
  };
  const outcomes = { loaded: 0, failed: 0 };
  for (const path of pathsIn(JSON.parse(original))) {
    const was = path.reduce((owner, key) => owner[key], JSON.parse(original));
    const values = typeof was === 'number' ? [was + 1, was - 1, 0.5, 2 ** 32] : [7];
    for (const value of [...values, undefined, null, 'x']) {
      model.json = JSON.parse(original);
      path.slice(0, -1).reduce((owner, key) => owner[key], model.json)[path.at(-1)] = value;
      const problem = await problemWith(model, undefined, checkPlaces);
      outcomes[problem ? 'failed' : 'loaded']++;
      // One of the runtime's own errors must at least say that the file is at fault.
      if (/Cannot read|not iterable|not a function|Invalid (typed )?array/.test(problem))
        expect(problem, `${path} = ${value}`).toMatch(/^it is damaged/);
    }
  }
  expect(Math.min(outcomes.loaded, outcomes.failed)).toBeGreaterThan(100);
});
