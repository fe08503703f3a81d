import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { expect, it } from 'vitest';
import { Model, TRIANGLE } from '../../tests/support/gltf.ts';
import { gltfApp, numbers } from '../../tests/support/gltf-app.ts';
import { Mesh3d, MeshMaterial3d } from '../index.ts';

const repeat = (count, values) => Array(count).fill(values).flat();

it.each([
  [0, 'points', '01234'],
  [1, 'lines', '0123'],
  [2, 'lines', '0112233440'],
  [3, 'lines', '01122334'],
  [4, 'triangles', '012'],
  [5, 'triangles', '012132234'],
  [6, 'triangles', '120230340'],
])('mode %i gives %s, with indices of any width or none', async (mode, topology, corners) => {
  const model = new Model();
  const [POSITION, NORMAL] = [0, 1].map(() => model.accessor('VEC3', repeat(5, [0, 0, 1])));
  model.shape('plain', model.primitive({ POSITION, NORMAL }, { mode }));
  const types = [Uint8Array, Uint16Array, Uint32Array];
  for (const type of types) {
    const indices = model.accessor('SCALAR', type.of(4, 3, 2, 1, 0));
    model.shape(type.name, model.primitive({ POSITION, NORMAL }, { mode, indices }));
  }
  const { mesh } = await gltfApp().open(model);
  expect([mesh('plain').topology, mesh('plain').indices.join('')]).toEqual([topology, corners]);
  for (const { name } of types)
    expect([...mesh(name).indices]).toEqual([...corners].map((corner) => 4 - +corner));
});

it('reads interleaved accessors, and takes a stride of 0 for none', async () => {
  const model = new Model();
  const rows = [9, 0, 0, 0, 0.25, 0.5, 9, 1, 0, 0, 0.75, 1, 9, 0, 1, 0, 0, 0.125];
  const bufferView = model.view(Float32Array.from(rows), { byteStride: 24 });
  const part = (type, byteOffset) =>
    model.add('accessors', { bufferView, byteOffset, type, componentType: 5126, count: 3 });
  model.shape(
    'woven',
    model.primitive({ POSITION: part('VEC3', 4), TEXCOORD_0: part('VEC2', 16) }),
  );
  model.shape('tight');
  model.json.bufferViews.at(-1).byteStride = 0;
  const { mesh } = await gltfApp().open(model);
  expect([...mesh('woven').positions]).toEqual(TRIANGLE);
  expect([...mesh('woven').uvs]).toEqual([0.25, 0.5, 0.75, 1, 0, 0.125]);
  expect([...mesh('tight').positions]).toEqual(TRIANGLE);
});

it('reads sparse accessors, over stored values or over zeros', async () => {
  const model = new Model();
  const sparse = {
    count: 2,
    indices: { bufferView: model.view(Uint8Array.of(0, 2)), componentType: 5121 },
    values: { bufferView: model.view(Float32Array.of(9, 1, 2, 3, 4, 5, 6)), byteOffset: 4 },
  };
  const stored = model.accessor('VEC3', [9, 9, 9, ...TRIANGLE], {
    byteOffset: 12,
    count: 3,
    sparse,
  });
  const zeros = { type: 'VEC3', componentType: 5126, count: 3 };
  model.shape('stored', model.primitive({ POSITION: stored }));
  model.shape('zeros', model.primitive({ POSITION: model.add('accessors', { ...zeros, sparse }) }));
  model.shape('blank', model.primitive({ POSITION: model.add('accessors', zeros) }));
  const { mesh } = await gltfApp().open(model);
  expect(['stored', 'zeros', 'blank'].map((name) => mesh(name).positions.join(''))).toEqual([
    '123100456',
    '123000456',
    '000000000',
  ]);
});

it('scales normalised integers, and keeps other quantised ones as they are', async () => {
  const model = new Model({ extensionsRequired: ['KHR_mesh_quantization'] });
  const scaled = (type, values) => model.accessor(type, values, { normalized: true });
  const attributes = {
    POSITION: model.accessor('VEC3', Int16Array.of(0, 0, 0, 300, 0, 0, 0, -7, 0)),
    NORMAL: scaled('VEC3', Int8Array.of(127, 0, 0, 0, -127, 0, 0, 0, -128)),
    TANGENT: scaled('VEC4', Int16Array.from(repeat(3, [32767, 0, 0, -32768]))),
    TEXCOORD_0: scaled('VEC2', Uint16Array.of(0, 65535, 13107, 0, 0, 0)),
    TEXCOORD_1: model.accessor('VEC2', Uint8Array.of(1, 2, 3, 4, 5, 6)),
    COLOR_0: scaled('VEC3', Uint8Array.of(255, 0, 0, 0, 51, 0, 0, 0, 102)),
    _HEAT: scaled('SCALAR', Uint8Array.of(0, 51, 255)),
  };
  model.shape('small', model.primitive(attributes));
  const mesh = (await gltfApp().open(model)).mesh('small');
  expect([...mesh.positions]).toEqual([0, 0, 0, 300, 0, 0, 0, -7, 0]);
  expect([...mesh.normals]).toEqual([1, 0, 0, 0, -1, 0, 0, 0, -1]);
  expect([...mesh.tangents]).toEqual(repeat(3, [1, 0, 0, -1]));
  expect(numbers(mesh.uvs)).toEqual([0, 1, 0.2, 0, 0, 0]);
  expect([...mesh.secondUvs]).toEqual([1, 2, 3, 4, 5, 6]);
  expect(numbers(mesh.colors)).toEqual([1, 0, 0, 1, 0, 0.2, 0, 1, 0, 0, 0.4, 1]);
  expect(numbers(mesh.attributes.heat)).toEqual([0, 0.2, 1]);
});

it('gives triangles with no normals flat ones, in each morph target too, and drops their tangents', async () => {
  const model = new Model();
  const attributes = {
    POSITION: model.accessor('VEC3', [...TRIANGLE, 0, 0, 1]),
    TANGENT: model.accessor('VEC4', repeat(4, [1, 0, 0, 1])),
    TEXCOORD_1: model.accessor('VEC2', [0, 0, 1, 1, 2, 2, 3, 3]),
  };
  const indices = model.accessor('SCALAR', Uint8Array.of(0, 1, 2, 0, 2, 3));
  const targets = [{ POSITION: model.accessor('VEC3', [0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0]) }];
  model.shape('fold', model.primitive(attributes, { indices, targets }));
  const mesh = (await gltfApp().open(model)).mesh('fold');
  expect(numbers(mesh.normals)).toEqual([...repeat(3, [0, 0, 1]), ...repeat(3, [1, 0, 0])]);
  expect([mesh.secondUvs.join(''), mesh.tangents]).toEqual(['001122002233', undefined]);
  expect(numbers(mesh.morphTargets[0].normals)).toEqual([
    ...repeat(3, [1, 0, -1]),
    ...repeat(9, 0),
  ]);
});

it('gives a primitive with no material the default one, unlit for lines with no normals', async () => {
  const model = new Model();
  model.shape('face');
  model.shape('wire', model.primitive({}, { mode: 3 }));
  const NORMAL = model.accessor('VEC3', repeat(3, [0, 0, 1]));
  model.shape('lit wire', model.primitive({ NORMAL }, { mode: 3 }));
  const { gltf, material, of } = await gltfApp().open(model);
  expect(material('Default')).toMatchObject({ metallic: 1, roughness: 1, unlit: false });
  expect(material('Default/unlit').unlit).toBe(true);
  expect(['face', 'wire', 'lit wire'].map((name) => of(name, MeshMaterial3d).value.path)).toEqual(
    ['Default', 'Default/unlit', 'Default'].map((label) => gltf.materials.get(label).path),
  );
});

it('shares a mesh between nodes, and lets a primitive have no positions', async () => {
  const model = new Model();
  model.shape('first');
  model.add('nodes', { name: 'second', mesh: 0 });
  model.shape('nothing', { attributes: {} });
  const { of, mesh } = await gltfApp().open(model);
  expect(of('second', Mesh3d).value).toBe(of('first', Mesh3d).value);
  expect(mesh('nothing').vertexCount).toBe(0);
});

it('keeps the strongest four of eight joints, and says so', async () => {
  const model = new Model();
  const each = (values, type = Float32Array) =>
    model.accessor('VEC4', type.from(repeat(3, values)));
  const attributes = {
    JOINTS_0: each([0, 1, 2, 3], Uint8Array),
    JOINTS_1: each([4, 5, 6, 7], Uint16Array),
    WEIGHTS_0: each([0.05, 0.32, 0.05, 0.08]),
    WEIGHTS_1: each([0.24, 0.05, 0.16, 0.05]),
  };
  model.shape('many', model.primitive(attributes));
  const { open, warnings } = gltfApp();
  const { joints, weights } = (await open(model)).mesh('many');
  expect([...joints]).toEqual(repeat(3, [1, 4, 6, 3]));
  expect(numbers(weights)).toEqual(repeat(3, [0.4, 0.3, 0.2, 0.1]));
  expect(warnings).toEqual([expect.stringContaining('strongest four')]);
});

async function packedModel(extension, version) {
  await MeshoptEncoder.ready;
  const model = new Model({ extensionsUsed: [extension], extensionsRequired: [extension] });
  model.json.buffers = [{}, { byteLength: 64, extensions: { [extension]: { fallback: true } } }];
  const packed = (data, accessor, mode = 'ATTRIBUTES', filter?) => {
    const [bytes, byteStride] = [new Uint8Array(data.buffer), data.byteLength / 3];
    const bufferView = model.view(
      MeshoptEncoder.encodeGltfBuffer(bytes, 3, byteStride, mode, version),
    );
    const stored = { ...model.json.bufferViews[bufferView], count: 3, byteStride, mode, filter };
    model.json.bufferViews[bufferView] = {
      buffer: 1,
      byteLength: data.byteLength,
      byteStride: mode === 'ATTRIBUTES' ? byteStride : undefined,
      extensions: { [extension]: stored },
    };
    return model.add('accessors', { bufferView, count: 3, ...accessor });
  };
  const filtered = (name, values, accessor, filter) =>
    packed(
      MeshoptEncoder[`encodeFilter${name}`](Float32Array.from(repeat(3, values)), 3, 4, 8),
      { normalized: true, ...accessor },
      'ATTRIBUTES',
      filter,
    );
  const attributes = {
    POSITION: packed(Float32Array.from(TRIANGLE), { type: 'VEC3', componentType: 5126 }),
    NORMAL: filtered('Oct', [0, -1, 0, 0], { type: 'VEC3', componentType: 5120 }, 'OCTAHEDRAL'),
    COLOR_0: version
      ? filtered('Color', [0.2, 0.2, 0.2, 1], { type: 'VEC4', componentType: 5121 }, 'COLOR')
      : undefined,
  };
  const indices = packed(
    Uint16Array.of(0, 2, 1),
    { type: 'SCALAR', componentType: 5123 },
    'TRIANGLES',
  );
  model.shape('packed', model.primitive(attributes, { indices }));
  return model;
}

it.each([
  ['EXT_meshopt_compression', 0],
  ['KHR_meshopt_compression', 1],
])('unpacks %s, and refuses what its decoder cannot take', async (extension, version) => {
  const model = await packedModel(extension, version);
  const { open, problemWith, warnings } = gltfApp();
  const problemAfter = (changes, at = 0) => {
    const copy = Object.assign(new Model(structuredClone(model.json)), { binary: model.binary });
    Object.assign(copy.json.bufferViews[at].extensions[extension], changes);
    return problemWith(copy);
  };
  for (const changes of [
    { mode: 'ZIP' },
    { mode: 'TRIANGLES' },
    { filter: 'QUATERNION' },
    { filter: 'BLUR' },
    { count: 36, byteStride: 1 },
  ]) {
    expect(await problemAfter(changes)).toContain('bufferViews[0] is packed in a way that');
  }
  expect(await problemAfter({ count: 4 })).toContain('does not unpack to its own length');
  expect(await problemAfter({ byteLength: 5 })).toContain('Malformed buffer data');

  const mesh = (await open(model)).mesh('packed');
  expect([[...mesh.positions], [...mesh.indices]]).toEqual([TRIANGLE, [0, 2, 1]]);
  expect(numbers(mesh.normals)).toEqual(repeat(3, [0, -1, 0]));
  if (version) expect(numbers(mesh.colors)).toEqual(repeat(3, [0.2, 0.2, 0.2, 1]));
  expect(warnings).toEqual([]);
});
