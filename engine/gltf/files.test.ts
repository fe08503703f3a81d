import { expect, it } from 'vitest';
import { Model, TRIANGLE } from '../../tests/support/gltf.ts';
import { gltfApp, serve } from '../../tests/support/gltf-app.ts';
import { ktx2 } from '../../tests/support/ktx2.ts';
import { fileSource, hotReloadPlugin, Mesh3d, SceneRoot, Scenes } from '../index.ts';

function triangle(name = 'Café', size = 1) {
  const model = new Model();
  const POSITION = model.accessor(
    'VEC3',
    TRIANGLE.map((part) => part * size),
  );
  model.shape(name, model.primitive({ POSITION }));
  return model;
}

it('reads each container as exporters and editors leave it', async () => {
  const model = triangle();
  const escaped = model.binary.toString('hex').replace(/../g, '%$&');
  const longer = Buffer.concat([model.glb(), Buffer.from('\x04\0\0\0XTRAdata')]);
  longer.writeUInt32LE(longer.length, 8);
  const files = {
    'plain.glb': model.glb(),
    'side.gltf': model.gltf('data.bin'),
    'side.glb': Object.assign(triangle(), { binary: Buffer.alloc(0) }),
    'inline.gltf': model.gltf(),
    'escaped.gltf': model.gltf(`data:application/gltf-buffer,${escaped}`),
    'LOUD.GLB': model.glb(),
    'Loud.GlTF': model.gltf(),
    'bom.gltf': `\uFEFF${model.gltf()}\r\n`,
    'utf-16.gltf': Buffer.from(`\uFEFF${model.gltf()}`, 'utf16le'),
    'bom.glb': model.glb({ before: '\uFEFF' }),
    'zeros.glb': model.glb({ fill: 0 }),
    'more zeros.glb': model.glb({ fill: 0, before: ' ' }),
    'unknown chunk.glb': longer,
    'trailing.glb': Buffer.concat([model.glb(), Buffer.from('\n')]),
    'misnamed.gltf': model.glb(),
    'misnamed.glb': model.gltf(),
    'newer.gltf': `${model.gltf()}`.replace('"2.0"', '"2.1"'),
  };
  files['side.glb'].json.buffers[0].uri = 'data.bin';
  files['side.glb'] = files['side.glb'].glb();
  const { open, assets, warnings } = gltfApp({ ...files, 'data.bin': model.binary });
  for (const name of Object.keys(files)) {
    const scene = await assets.whenLoaded(assets.load(Scenes, `mem://${name}`));
    const { mesh } = await open(`mem://${name}`);
    expect([scene.entityCount, ...mesh('Café').positions], name).toEqual([1, ...TRIANGLE]);
  }
  const { mesh } = await open(`data:model/gltf-binary;base64,${model.glb().toString('base64')}`);
  expect([[...mesh('Café').positions], warnings]).toEqual([TRIANGLE, []]);
});

it.each([
  ['my data.bin', 'my data.bin'],
  ['my%20data.bin', 'my data.bin'],
  ['my%20data.bin', 'my%20data.bin'],
  ['caf%C3%A9.BIN', 'café.BIN'],
  ['caf%E9.bin', 'café.bin'],
  ['café.bin', 'cafe\u0301.bin'],
  ['cafe\u0301.bin', 'café.bin'],
  ['100%.bin', '100%.bin'],
  ['100% a%20b.bin', '100% a b.bin'],
  ['a+b #1.bin', 'a+b #1.bin'],
  ['a%231.bin', 'a#1.bin'],
  ['a.bin?v=2', 'a.bin'],
  ['.\\parts\\a.bin', 'parts/a.bin'],
  ['parts%5Ca.bin', 'parts/a.bin'],
  ['../my models/a.bin', 'a.bin'],
  ['C:\\Work\\a.bin', 'a.bin'],
  ['C:%5CWork%5Ca%20b.bin', 'a b.bin'],
  ['file:///C:/Work/a.bin', 'a.bin'],
  ['/home/work/a.bin', 'a.bin'],
])('finds the side file %j as %j, in a source and on a server', async (uri, name) => {
  const model = triangle();
  const files = { 'my models/é.gltf': model.gltf(uri), [`my models/${name}`]: model.binary };
  const { open } = gltfApp(files);
  for (const path of ['mem://my models/é.gltf', `${await serve(files)}/my models/é.gltf?v=1`])
    expect([...(await open(path)).mesh('Café').positions]).toEqual(TRIANGLE);
});

it('reads dropped files, which have lost their folders', async () => {
  const model = triangle();
  const { open, assets } = gltfApp();
  const dropped = [
    new File([model.gltf('parts/A.bin')], 'a.gltf'),
    new File([model.binary], 'a.BIN'),
  ];
  assets.addSource('drop', fileSource(dropped));
  expect([...(await open('drop://a.gltf')).mesh('Café').positions]).toEqual(TRIANGLE);
});

it('names a side file that is missing, cut short or not an image', async () => {
  const model = triangle();
  model.add('materials', { normalTexture: { index: model.texture('bumps.ktx2') } });
  const files = { 'a.gltf': model.gltf('a%20b.bin'), 'bumps.ktx2': ktx2() };
  const { problemWith } = gltfApp(files);
  const url = `${await serve(files)}/a.gltf`;
  expect(await problemWith(url)).toBe(
    "it needs 'a b.bin', but the server answered 404. Check the path.",
  );
  expect(await problemWith('mem://a.gltf')).toBe(
    "it needs 'a b.bin', but the source 'mem' has no such file.",
  );
  files['a b.bin'] = model.binary.subarray(0, 35);
  expect(await problemWith(url)).toBe("'a%20b.bin' is cut short: it has 35 of 36 bytes.");
  files['a b.bin'] = model.binary;
  expect(await problemWith(url)).toBeUndefined();
  files['bumps.ktx2'] = ktx2().subarray(0, 30);
  expect(await problemWith(url)).toMatch(/^in its image 'bumps.ktx2', /);
  delete files['bumps.ktx2'];
  expect(await problemWith(url)).toMatch(/^it needs 'bumps.ktx2'/);
});

it('unloading frees every part and empties the root, and loading again refills it', async () => {
  const model = triangle();
  model.add('materials', { normalTexture: { index: model.texture(ktx2()) } });
  model.add('skins', {
    joints: [0],
    inverseBindMatrices: model.accessor('MAT4', Array(16).fill(1)),
  });
  model.clip('Grow', [0, 'scale', [0], model.accessor('VEC3', [2, 2, 2])]);
  const { app, open, assets, assetCount, tree } = gltfApp();
  const { handle, root } = await open(model);
  expect([assetCount(), tree(root)]).toEqual([8, 'Café']);
  assets.unload(handle);
  app.update(0);
  expect([assetCount(), tree(root)]).toEqual([0, '']);
  expect((await open('mem://1.glb')).handle).toBe(handle);
  expect([assetCount(), tree(root)]).toEqual([8, 'Café']);
});

it('a file that is unloaded while it waits for a side file leaves nothing', async () => {
  const [model, side] = [triangle(), Promise.withResolvers()];
  const files = { 'a.gltf': model.gltf('a.bin'), 'a.bin': side.promise };
  const { open, assets, assetCount, reads, errors } = gltfApp(files);
  const handle = assets.load(Scenes, 'mem://a.gltf');
  await expect.poll(() => reads).toContain('a.bin');
  assets.unload(handle);
  side.resolve(model.binary);
  // The same work, begun later, ends later.
  assets.unload((await open('mem://a.gltf', { lightScale: 1 })).handle);
  expect([assetCount(), assets.state(handle), errors]).toEqual([0, 'unloaded', []]);
});

it('hot reload respawns a SceneRoot when the file or a side file changes, and survives a bad save', async () => {
  const files = { 'a.gltf': triangle('old').gltf('a.bin'), 'a.bin': triangle().binary };
  const { app, world, assets, get, tree, errors, assetCount } = gltfApp(
    files,
    hotReloadPlugin({ every: 0.01 }),
  );
  const root = world.spawn(SceneRoot(assets.load(Scenes, 'mem://a.gltf')));
  const shown = () => {
    app.update(0.02);
    return [tree(root), ...[...world.query(Mesh3d)].map(([{ value }]) => get(value).bounds.max.x)];
  };
  const shows = (expected) =>
    expect.poll(shown, { interval: 1, timeout: 30_000 }).toEqual(expected);
  await shows(['old', 1]);
  const count = assetCount();
  files['a.bin'] = triangle('old', 5).binary;
  await shows(['old', 5]);
  files['a.gltf'] = files['a.gltf'].subarray(0, 50);
  await expect
    .poll(() => (shown(), errors), { timeout: 30_000 })
    .toEqual([expect.stringContaining('cut short')]);
  expect(shown()).toEqual(['old', 5]);
  files['a.gltf'] = triangle('new').gltf('a.bin');
  await shows(['new', 5]);
  expect(assetCount()).toBe(count);
});
