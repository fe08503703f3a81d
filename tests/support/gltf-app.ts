import { createServer } from 'node:http';
import sharp from 'sharp';
import { expect, onTestFinished, vi } from 'vitest';
import * as covey from '../../engine/index.ts';

const { AssetServer, Children, Gltfs, Materials, Meshes, Name, SceneRoot, Scenes } = covey;

/** For Vitest: an app that reads `mem://` paths from `files`, and keeps what it logs. */
export function gltfApp(files = {}, ...plugins) {
  const app = new covey.App().addPlugins(
    covey.GltfPlugin,
    covey.AnimationPlugin,
    covey.TransformPlugin,
    ...plugins,
  );
  const { world } = app;
  const assets = world.resource(AssetServer);
  const [reads, warnings, errors] = [[], [], []] as string[][];
  assets.addSource('mem', (path) => (reads.push(path), files[path]));
  const spies = [
    vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text)),
    vi.spyOn(console, 'error').mockImplementation((text) => errors.push(text)),
  ];
  vi.stubGlobal('createImageBitmap', async (blob: Blob) => {
    const { width, height } = await sharp(await blob.bytes()).metadata();
    return { width, height, close() {} };
  });
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
    vi.unstubAllGlobals();
  });

  const get = (handle) => world.resource(handle.collection).get(handle);
  const nameOf = (entity) => world.get(entity, Name)?.value;
  const childrenOf = (entity) => [...(world.get(entity, Children)?.entities ?? [])];
  let serial = 0;
  /** A path, a `Model` to store as a .glb, or a file's bytes. */
  const pathOf = (source) => {
    if (typeof source === 'string') return source;
    files[`${++serial}.glb`] = source.glb?.() ?? source;
    return `mem://${serial}.glb`;
  };
  const assetCount = () =>
    [Gltfs, Scenes, Meshes, Materials, covey.Images, covey.AnimationClips, covey.BindPoses].reduce(
      (sum, type) => sum + world.resource(type).count,
      0,
    );
  const tree = (entity): string =>
    childrenOf(entity)
      .map((child) => (nameOf(child) ?? '?') + (childrenOf(child).length ? `(${tree(child)})` : ''))
      .join(' ');

  /** Loads a file, and spawns its default scene. */
  async function open(source, settings?) {
    const handle = assets.load(Gltfs, pathOf(source), settings);
    const gltf = await assets.whenLoaded(handle);
    const root = world.spawn(SceneRoot(gltf.scene));
    app.update(0);
    const entities = new Set(childrenOf(root));
    for (const entity of entities) for (const child of childrenOf(entity)) entities.add(child);
    const entity = (name) => [...entities].find((each) => nameOf(each) === name);
    return {
      gltf,
      handle,
      root,
      entities: [...entities],
      entity,
      mesh: (label) => get(gltf.meshes.get(label)),
      material: (label) => get(gltf.materials.get(label)),
      clip: (label) => get(gltf.clips.get(label)),
      of: (name, type) => world.get(entity(name), type),
      placeOf: (name) => numbers(world.get(entity(name), covey.GlobalTransform).translation),
      /** Shows a clip as it is after this many seconds. */
      pose(label, time) {
        world.insert(root, covey.AnimationPlayer({ clip: gltf.clips.get(label), time }));
        app.update(0);
      },
    };
  }

  /** Why a file does not load, or undefined if it does. A failure must name it and leave nothing. */
  async function problemWith(source, settings?, inspect = () => {}) {
    const [path, before] = [pathOf(source), assetCount()];
    const handle = assets.load(Scenes, path, settings);
    const root = world.spawn(SceneRoot(handle));
    const error = await assets.whenLoaded(handle).then(
      () => undefined,
      (cause) => cause,
    );
    app.update(0);
    const prefix = `Could not load '${path}': `;
    if (error) {
      expect(error.message.slice(0, prefix.length)).toBe(prefix);
      expect([errors.splice(0), assetCount(), tree(root)]).toEqual([[error.message], before, '']);
    } else {
      inspect();
    }
    world.despawn(root);
    assets.unload(handle);
    expect([assetCount(), errors]).toEqual([before, []]);
    return error?.message.slice(prefix.length);
  }

  return { app, world, assets, reads, warnings, errors, get, tree, assetCount, open, problemWith };
}

/** The parts of a vector, a colour or an array, to four places. */
export function numbers(value): number[] {
  const keys = [...('r' in value ? 'rgba' : 'xyzw')].filter((key) => key in value);
  const parts = keys.length ? keys.map((key) => value[key]) : [...value];
  return parts.map((part) => Math.round(part * 1e4) / 1e4 + 0);
}

/** Serves files on loopback until the test ends, and gives its address. */
export async function serve(files: Record<string, Buffer>) {
  const host = createServer(({ url }, response) => {
    const body = files[decodeURIComponent(url!.split('?')[0].slice(1))];
    response.writeHead(body ? 200 : 404).end(body);
  });
  await new Promise<void>((resolve) => host.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void (host.closeAllConnections(), host.close()));
  return `http://127.0.0.1:${host.address().port}`;
}
