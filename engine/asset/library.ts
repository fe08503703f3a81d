import { describe, type Resource, type World } from '../ecs/index.ts';
import { wake } from '../time/index.ts';
import { assetsOf } from './assets.ts';
import { Handle } from './handle.ts';
import { FileLoad, type Host, type Loader, loadOf } from './load.ts';
import { hasExtension, splitLabel, tidyPath } from './paths.ts';
import { Sources } from './sources.ts';

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

/** JSON alone writes NaN, Infinity and null alike, and every Map, Set and function as nothing. */
function tellApart(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [value.constructor.name, ...value];
  if (typeof value === 'function' || value instanceof Handle) {
    if (!identities.has(value)) identities.set(value, ++identityCount);
    return `#${identities.get(value)}`;
  }
  return typeof value === 'object' ? value : `${typeof value} ${String(value)}`;
}

/** Every file that a world has asked for, and the loaders and sources that read them. */
export class Library implements Host {
  readonly world: World;
  readonly sources = new Sources();
  /** The newest first. */
  readonly loaders: (Loader & { readonly extension: string })[] = [];
  /** Called whenever a load ends. */
  readonly waiters = new Set<() => void>();
  /** Set by hot reload, which needs to know what was read. */
  hash: ((bytes: Uint8Array) => number) | undefined;
  /** By the main asset's collection, then by path and settings. */
  readonly #loads = new Map<Resource, Map<string, FileLoad>>();

  constructor(world: World) {
    this.world = world;
  }

  /** Those that are loading, loaded or failed. */
  get loads(): FileLoad[] {
    const all = [...this.#loads.values()].flatMap((loads) => [...loads.values()]);
    return all.filter(({ state }) => state !== 'unloaded');
  }

  get extensions(): string[] {
    return this.loaders.map(({ extension }) => extension);
  }

  /** Names an asset, and starts nothing. */
  handleFor(collection: Resource, path: string, settings: unknown): Handle<unknown> {
    if (typeof path !== 'string' || path === '' || typeof (settings ?? {}) !== 'object') {
      throw new TypeError(
        "load takes a collection and a path, as in load(Images, 'assets/bird.png'), but got " +
          `${describe(collection)} and ${describe(path)}.`,
      );
    }
    const [given, label] = splitLabel(path, this.extensions);
    const file = tidyPath(given);
    const loader = this.#loaderFor(collection, file);
    const entries = Object.entries(settings ?? {}).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([file, entries.sort(([a], [b]) => (a < b ? -1 : 1))], tellApart);
    const loads = this.#loads.get(loader.collection) ?? new Map<string, FileLoad>();
    const load =
      loads.get(key) ??
      new FileLoad(this, loader, file, entries.length ? Object.fromEntries(entries) : undefined);
    this.#loads.set(loader.collection, loads.set(key, load));
    return load.handleFor(collection, label);
  }

  start(handle: Handle<unknown>): FileLoad {
    const load = loadOf(handle) as FileLoad;
    load.request(handle);
    return load;
  }

  async read(path: string, load: FileLoad, isMain: boolean): Promise<Uint8Array<ArrayBuffer>> {
    if (isMain) load.hashes.clear();
    load.hashes.set(path, undefined);
    const bytes = await this.sources.read(path, {
      signal: load.run?.signal,
      fresh: load.isRepeat,
      onProgress: (fraction) => isMain && (load.fraction = fraction),
    });
    load.hashes.set(path, this.hash?.(bytes));
    return bytes;
  }

  settled(): void {
    wake(this.world);
    for (const waiter of [...this.waiters]) waiter();
  }

  /** A loader for this collection comes before one whose files only have parts in it. */
  #loaderFor(collection: Resource, path: string): Loader {
    const { load } = assetsOf(this.world, collection).options;
    const claims = this.loaders.filter(({ extension }) => hasExtension(path, extension));
    const own = claims.find((loader) => loader.collection === collection);
    const fallback = load && { collection, load };
    const isModel = ['glb', 'gltf'].some((extension) => hasExtension(path, extension));
    const loader = own ?? claims[0] ?? fallback;
    if (loader) return loader;
    throw new TypeError(
      `${collection.name} has no loader for '${path}'. ` +
        (isModel ? 'Add GltfPlugin to the app.' : 'Call addLoader first, or use add().'),
    );
  }
}
