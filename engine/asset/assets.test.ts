import { createServer } from 'node:http';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  AssetServer,
  Color,
  cuboid,
  Images,
  Materials,
  Mesh3d,
  Meshes,
  mut,
  World,
} from '../index.ts';
import { assetsType } from './assets.ts';

it('adds, replaces and removes behind a handle', () => {
  const materials = new World().resource(mut(Materials));
  const handle = materials.add({ roughness: 1 });
  materials.set(handle, { ...materials.get(handle), baseColor: Color.BLACK });
  expect(materials.get(handle)).toMatchObject({
    roughness: 1,
    metallic: 0,
    baseColor: Color.BLACK,
  });
  expect([materials.remove(handle), materials.remove(handle), materials.count]).toEqual([
    true,
    false,
    0,
  ]);
});

it('explains a wrong asset or a handle from the wrong collection', () => {
  const world = new World();
  const [meshes, materials, images] = [Meshes, Materials, Images].map((type) =>
    world.resource(mut(type)),
  );
  expect(() => Mesh3d(cuboid())).toThrow(
    /must be a handle from Meshes, but got an instance of Mesh/,
  );
  expect(() => Mesh3d(materials.add({}))).toThrow(/handle from Meshes/);
  expect(() => meshes.add(cuboid)).toThrow(/such as cuboid\(1, 1, 1\)/);
  expect(() => materials.add({ color: Color.BLACK })).toThrow(
    /no field 'color'. Its fields are baseColor/,
  );
  expect(() => materials.add({ baseColor: '#fff' })).toThrow(/must be a Color/);
  expect(() => images.add({ width: 2, height: 2, data: new Uint8Array(4) })).toThrow(/16 bytes/);
});

it('loads a file once, and names the path and cause of a failure', async () => {
  const requests = [];
  const host = createServer(({ url }, response) => {
    requests.push(url);
    const type = url === '/page' ? 'text/html' : 'text/plain';
    response.writeHead(url === '/missing' ? 404 : 200, { 'Content-Type': type }).end('hello');
  });
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => void (host.close(), error.mockRestore()));

  const Texts = assetsType('Texts', { prepare: (text) => text, decode: (file) => file.text() });
  const world = new World();
  const server = world.resource(AssetServer);
  const load = (path) => server.load(Texts, `http://127.0.0.1:${host.address().port}${path}`);
  const handles = ['/text', '/missing', '/page'].map(load);
  expect([load('/text'), server.state(handles[0])]).toEqual([handles[0], 'loading']);
  await expect
    .poll(() => handles.map((handle) => server.state(handle)), { timeout: 30_000 })
    .toEqual(['loaded', 'failed', 'failed']);
  expect([world.resource(Texts).get(handles[0]), requests.length]).toEqual(['hello', 3]);
  expect(error.mock.calls.flat().sort()).toEqual([
    expect.stringMatching(/missing': the server answered 404/),
    expect.stringMatching(/page': .*web page/),
  ]);
});
