import { messageOf, type Resource, type World } from '../ecs/index.ts';
import { type Assets, assetsOf } from './assets.ts';
import type { AssetFile, AssetLoader } from './file.ts';
import { Handle } from './handle.ts';
import { pathBeside, shortPath, splitLabel } from './paths.ts';
import { decodeText } from './text.ts';

/** How far an asset has got. One that was removed is `'unloaded'`. */
export type LoadState = 'unloaded' | 'loading' | 'loaded' | 'failed';

export interface Loader {
  /** Where a file's main asset goes. */
  readonly collection: Resource;
  readonly load: AssetLoader<unknown, never>;
}

/** What a load needs of its server. */
export interface Host {
  readonly world: World;
  /** Those that have loaders. */
  readonly extensions: readonly string[];
  handleFor(collection: Resource, path: string, settings: unknown): Handle<unknown>;
  /** Starts the handle's file if need be, and returns its load. */
  start(handle: Handle<unknown>): FileLoad;
  read(path: string, load: FileLoad, isMain: boolean): Promise<Uint8Array<ArrayBuffer>>;
  settled(): void;
}

/** One of a file's assets, or a request for one. */
interface Part {
  readonly label: string;
  readonly handle: Handle<unknown>;
  readonly assets: Assets<unknown>;
  /** Whether someone is waiting for it, so that its absence is an error. */
  isAskedFor: boolean;
  error?: Error | undefined;
}

/** One file with one choice of settings, and the assets that come of it. */
export class FileLoad {
  readonly path: string;
  state: LoadState = 'unloaded';
  /** How much of the file has arrived, from 0 to 1. */
  fraction = 0;
  /** Whether the program asked for it, and not only other files. */
  isWanted = false;
  dependencies = new Set<Handle<unknown>>();
  /** The files that it has read, each with a hash of its bytes where hot reload is on. */
  readonly hashes = new Map<string, number | undefined>();
  run: AbortController | undefined;
  /** Whether it has been read before, so that a cached copy may be out of date. */
  isRepeat = false;
  readonly #host: Host;
  readonly #loader: Loader;
  readonly #settings: object | undefined;
  readonly #parts = new Map<Resource, Map<string, Part>>();
  /** What the last good run made, in order. */
  #made: Part[] = [];
  #error: Error | undefined;

  constructor(host: Host, loader: Loader, path: string, settings: object | undefined) {
    this.#host = host;
    this.#loader = loader;
    this.#settings = settings;
    this.path = path;
  }

  handleFor(collection: Resource, label: string): Handle<unknown> {
    return this.#part(collection, label).handle;
  }

  errorOf(handle: Handle<unknown>): Error | undefined {
    return this.state === 'failed' ? this.#error : this.#partOf(handle).error;
  }

  /** Starts the file, unless it is under way or has given its answer. */
  request(handle: Handle<unknown>): void {
    const part = this.#partOf(handle);
    const isNew = !part.isAskedFor;
    part.isAskedFor = true;
    if (this.state === 'unloaded') return void this.begin();
    if (this.state === 'failed' && isNew)
      part.assets.announce({ kind: 'failed', handle, error: this.#error });
    if (this.state !== 'loaded' || this.run || part.error || part.assets.get(handle) !== undefined)
      return;
    const source = this.#sourceOf(part);
    const wasRemoved = source && (!isNew || source.assets.get(source.handle) === undefined);
    if (wasRemoved) void this.begin();
    else this.#answer(part);
  }

  /** Reads the file afresh. What an earlier run made stays until this one succeeds. */
  async begin(): Promise<void> {
    this.run?.abort();
    const run = (this.run = new AbortController());
    if (this.state !== 'loaded') [this.state, this.fraction] = ['loading', 0];
    const made = new Map<Part, unknown>();
    const dependencies = new Set<Handle<unknown>>();
    try {
      const bytes = await this.#host.read(this.path, this, true);
      run.signal.throwIfAborted();
      const main = this.#part(this.#loader.collection, '');
      const asset = await this.#loader.load(this.#file(bytes, made, dependencies, run.signal));
      if (!run.signal.aborted)
        this.#commit(made.set(main, main.assets.prepare(asset)), dependencies);
    } catch (cause) {
      if (!run.signal.aborted) this.#fail(cause, dependencies);
      // Its other side files are of no use now.
      run.abort();
    }
    if (this.run !== run) return;
    this.run = undefined;
    this.isRepeat = true;
    this.#host.settled();
  }

  /** Stops any run and frees every asset. The handles stay good for a later load. */
  unload(): void {
    this.run?.abort();
    this.run = undefined;
    this.state = 'unloaded';
    this.dependencies = new Set();
    this.hashes.clear();
    this.#made = [];
    for (const part of this.#allParts()) {
      part.assets.remove(part.handle);
      part.error = undefined;
      part.isAskedFor = false;
    }
  }

  #file(
    bytes: Uint8Array<ArrayBuffer>,
    made: Map<Part, unknown>,
    dependencies: Set<Handle<unknown>>,
    signal: AbortSignal,
  ): AssetFile<never> {
    const { path } = this;
    const need = (handle: Handle<unknown>): void => {
      signal.throwIfAborted();
      this.#host.start(handle);
      dependencies.add(handle);
    };
    return {
      path,
      bytes,
      settings: (this.#settings ?? {}) as never,
      need,
      handleFor: (...name) => this.#host.handleFor(...name),
      world: this.#host.world,
      text: () => decodeText(bytes),
      warn: (message) => console.warn(`'${shortPath(path)}': ${message}`),
      read: (name) =>
        this.#host.read(pathBeside(path, name), this, false).catch((cause: unknown) => {
          throw new Error(`it needs '${shortPath(name)}', but ${messageOf(cause)}`, { cause });
        }),
      load: (collection, name, settings) => {
        const [file, label] = splitLabel(name, this.#host.extensions, false);
        const whole = pathBeside(path, file) + (label && `#${label}`);
        const handle = this.#host.handleFor(collection, whole, settings);
        need(handle);
        return handle as never;
      },
      label: (collection, label, asset) => {
        const part = typeof label === 'string' && label !== '' && this.#part(collection, label);
        if (!part || made.has(part)) {
          throw new Error(
            `each part in ${collection.name} needs a label of its own, but one has '${label}'.`,
          );
        }
        made.set(part, part.assets.prepare(asset));
        return part.handle as never;
      },
    };
  }

  #commit(made: Map<Part, unknown>, dependencies: Set<Handle<unknown>>): void {
    this.state = 'loaded';
    this.dependencies = dependencies;
    this.#made = [...made.keys()];
    for (const [part, asset] of made) {
      part.error = undefined;
      part.assets.put(part.handle, asset);
    }
    for (const part of this.#allParts()) {
      if (made.has(part)) continue;
      if (part.isAskedFor) this.#answer(part);
      else part.assets.remove(part.handle);
    }
  }

  /** With no label, a collection's first part stands for the file. */
  #sourceOf(part: Part): Part | undefined {
    if (this.#made.includes(part)) return part;
    return part.label ? undefined : this.#made.find(({ assets }) => assets === part.assets);
  }

  /** Settles a request for something that the loader did not make under that label. */
  #answer(part: Part): void {
    const { handle, assets, label } = part;
    const source = this.#sourceOf(part);
    part.error = undefined;
    const asset = assets.get(source?.handle);
    if (asset !== undefined) return assets.put(handle, asset);
    assets.remove(handle);
    const { name } = handle.collection;
    const labels = this.#made
      .filter((other) => other.assets === assets && other.label)
      .map((other) => other.label);
    const listed = labels.slice(0, 20).join("', '") + (labels.length > 20 ? "', '…" : '');
    const reason = labels.length
      ? `it has no part '${label}' in ${name}. It has '${listed}'.`
      : `it has no parts in ${name}.`;
    part.error = report(handle.path as string, new Error(reason));
    assets.announce({ kind: 'failed', handle, error: part.error });
  }

  #fail(cause: unknown, started: Set<Handle<unknown>>): void {
    const error = (this.#error = report(this.path, cause));
    if (this.state !== 'loaded') this.state = 'failed';
    // They are kept track of, so that unloading this file frees them.
    for (const dependency of this.state === 'failed' ? started : [])
      this.dependencies.add(dependency);
    for (const part of this.#allParts().filter(({ isAskedFor }) => isAskedFor)) {
      const { assets, handle } = part;
      // One that was asked for during a reload is answered from the old assets, which stay.
      const isNew =
        this.state === 'loaded' &&
        !part.error &&
        !this.#made.includes(part) &&
        assets.get(handle) === undefined;
      if (isNew) this.#answer(part);
      else assets.announce({ kind: 'failed', handle, error });
    }
  }

  #part(collection: Resource, label: string): Part {
    const assets = assetsOf(this.#host.world, collection);
    const parts = this.#parts.get(collection) ?? new Map<string, Part>();
    let part = parts.get(label);
    if (!part) {
      const handle = new Handle(collection, this.path + (label && `#${label}`), this.#settings);
      this.#parts.set(
        collection,
        parts.set(label, (part = { label, handle, assets, isAskedFor: false })),
      );
      owners.set(handle, [this, part]);
    }
    return part;
  }

  #partOf(handle: Handle<unknown>): Part {
    return owners.get(handle)?.[1] as Part;
  }

  #allParts(): Part[] {
    return [...this.#parts.values()].flatMap((parts) => [...parts.values()]);
  }
}

const owners = new WeakMap<Handle<unknown>, [FileLoad, Part]>();

/** Undefined for an asset that was made in code. */
export function loadOf(handle: Handle<unknown>): FileLoad | undefined {
  return owners.get(handle)?.[0];
}

/** These loads and all that they need. */
export function withDependencies(loads: Iterable<FileLoad>): FileLoad[] {
  const found = new Set(loads);
  for (const load of found)
    for (const dependency of load.dependencies) found.add(loadOf(dependency) as FileLoad);
  return [...found];
}

function report(path: string, cause: unknown): Error {
  const error = new Error(`Could not load '${shortPath(path)}': ${messageOf(cause)}`, { cause });
  console.error(error.message);
  return error;
}
