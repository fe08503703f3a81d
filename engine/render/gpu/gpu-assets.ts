import type { Handle, WatchedAssets } from '../../asset/index.ts';

/** The GPU's copies of a collection's assets: made when first drawn, dropped when the asset changes. */
export class GpuAssets<T, Uploaded extends { destroy(): void }> {
  readonly #assets: WatchedAssets<T>;
  readonly #changed: Set<Handle<T>>;
  readonly #upload: (asset: T, handle: Handle<T>) => Uploaded | undefined;
  readonly #base: { isStale(handle: Handle<T>): boolean } | undefined;
  readonly #copies = new Map<Handle<T>, Uploaded | undefined>();

  /**
   * @param upload Returns undefined for an asset that cannot be drawn.
   * @param base The copies that these are made from, if any.
   */
  constructor(
    assets: WatchedAssets<T>,
    upload: (asset: T, handle: Handle<T>) => Uploaded | undefined,
    base?: { isStale(handle: Handle<T>): boolean },
  ) {
    this.#base = base;
    this.#assets = assets;
    this.#changed = assets.watch();
    this.#upload = upload;
  }

  /** Call between frames, when no recorded command can still name a copy. */
  dropStale(): void {
    for (const handle of this.#changed) {
      this.#copies.get(handle)?.destroy();
      this.#copies.delete(handle);
    }
    this.#changed.clear();
  }

  isStale(handle: Handle<T>): boolean {
    return this.#changed.has(handle);
  }

  markStale(handle: Handle<T>): void {
    this.#changed.add(handle);
  }

  get(handle: Handle<T> | undefined): Uploaded | undefined {
    if (handle && !this.#copies.has(handle)) {
      const asset = this.#assets.get(handle);
      if (!asset) return undefined;
      this.#copies.set(handle, this.#upload(asset, handle));
      // A copy made after a change is not outdated by it.
      if (!this.#base?.isStale(handle)) this.#changed.delete(handle);
    }
    return handle && this.#copies.get(handle);
  }
}
