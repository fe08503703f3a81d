import type { Handle, WatchedAssets } from '../../asset/index.ts';

/** The GPU's copies of a collection's assets: made when first drawn, dropped when the asset changes. */
export class GpuAssets<T, Uploaded extends { destroy(): void }> {
  readonly #assets: WatchedAssets<T>;
  readonly #changed: Set<Handle<T>>;
  readonly #upload: (asset: T, handle: Handle<T>) => Uploaded | undefined;
  readonly #copies = new Map<Handle<T>, Uploaded | undefined>();

  /** @param upload Returns undefined for an asset that cannot be drawn. */
  constructor(
    assets: WatchedAssets<T>,
    upload: (asset: T, handle: Handle<T>) => Uploaded | undefined,
  ) {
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

  get(handle: Handle<T> | undefined): Uploaded | undefined {
    if (handle && !this.#copies.has(handle)) {
      const asset = this.#assets.get(handle);
      if (asset) this.#copies.set(handle, this.#upload(asset, handle));
    }
    return handle && this.#copies.get(handle);
  }
}
