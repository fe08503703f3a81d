import { describe, resource, type ResourceType } from '../ecs/index.ts';
import { Handle } from './handle.ts';

export interface AssetKind<T, Init> {
  /** Checks what was given and fills in its defaults. */
  readonly prepare: (init: Init) => T;
  /** Reads a file of this kind. */
  readonly decode?: (file: Blob, settings: Partial<Init> | undefined) => Promise<Init>;
}

/**
 * A collection of one kind of asset. An asset stays until you remove it, and is never edited in
 * place: `set` replaces it for everything that holds its handle.
 */
export class Assets<T, Init = T> {
  /** @internal */
  readonly name: string;
  /** @internal */
  readonly kind: AssetKind<T, Init>;
  readonly #values = new Map<Handle<T>, T>();
  readonly #watchers: Set<Handle<T>>[] = [];

  /** @internal */
  constructor(name: string, kind: AssetKind<T, Init>) {
    this.name = name;
    this.kind = kind;
  }

  /** How many assets it holds. */
  get count(): number {
    return this.#values.size;
  }

  /** Stores an asset and returns its handle. */
  add(asset: Init): Handle<T> {
    const handle = new Handle<T>(this.name);
    this.set(handle, asset);
    return handle;
  }

  /** The asset, or undefined if it is still loading, failed to load or was removed. */
  get(handle: Handle<T>): T | undefined {
    return this.#values.get(handle);
  }

  /** Replaces the asset behind a handle. */
  set(handle: Handle<T>, asset: Init): void {
    if (!Handle.isFrom(this.name, handle)) {
      throw new TypeError(`Expected a handle from ${this.name}, but got ${describe(handle)}.`);
    }
    this.#values.set(handle, this.kind.prepare(asset));
    this.#notify(handle);
  }

  /** Frees an asset, on the GPU too. Returns false if there was none. */
  remove(handle: Handle<T>): boolean {
    if (!this.#values.delete(handle)) return false;
    this.#notify(handle);
    return true;
  }

  /**
   * A set that collects each handle that is added, replaced or removed, starting with those already
   * here. Its owner empties it.
   * @internal
   */
  watch(): Set<Handle<T>> {
    const changed = new Set(this.#values.keys());
    this.#watchers.push(changed);
    return changed;
  }

  #notify(handle: Handle<T>): void {
    for (const changed of this.#watchers) changed.add(handle);
  }
}

/** What the renderer needs of a collection. Spelled out, since published types leave `watch` off it. */
export interface WatchedAssets<T> {
  get(handle: Handle<T>): T | undefined;
  watch(): Set<Handle<T>>;
}

/** The resource that holds one kind of asset. Adding to it takes `mut`. */
export type AssetsType<T, Init = T> = ResourceType<
  Pick<Assets<T, Init>, 'count' | 'get'>,
  Assets<T, Init>,
  never
>;

/* @__NO_SIDE_EFFECTS__ */
export function assetsType<T, Init = T>(
  name: string,
  kind: AssetKind<T, Init>,
): AssetsType<T, Init> {
  return resource(name, () => new Assets(name, kind)) as unknown as AssetsType<T, Init>;
}
