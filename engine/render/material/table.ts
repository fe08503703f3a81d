import type { Handle, WatchedAssets } from '../../asset/index.ts';
import type { Gpu } from '../gpu/gpu.ts';
import { Mirror } from '../gpu/mirror.ts';
import type { Instances } from '../scene/instances.ts';
import { type Coat, type CoatOptions, makeCoat } from './coat.ts';

/** How one kind of material goes to the GPU. */
export interface MaterialKind<T> {
  readonly defaults: T;
  /** Its row of the table. */
  pack(material: T): number[];
  coat(material: T): CoatOptions;
}

interface Entry {
  readonly index: number;
  readonly coat: Coat;
}

/** A collection's materials in one GPU buffer, so that differing in a number never splits a draw. */
export class MaterialTable<T> {
  readonly records: Mirror;
  readonly #assets: WatchedAssets<T>;
  readonly #changed: Set<Handle<T>>;
  readonly #kind: MaterialKind<T>;
  readonly #fallback: Entry;
  readonly #entries = new Map<Handle<T>, Entry>();
  /** Handles that an entity asked for while they had no material. */
  readonly #awaited = new WeakSet<Handle<T>>();
  readonly #freeIndices: number[] = [];
  #nextIndex = 1;

  constructor(gpu: Gpu, assets: WatchedAssets<T>, kind: MaterialKind<T>) {
    this.records = new Mirror(gpu.device, 'materials', GPUBufferUsage.STORAGE);
    this.#assets = assets;
    this.#changed = assets.watch();
    this.#kind = kind;
    this.#fallback = { index: 0, coat: makeCoat(kind.coat(kind.defaults)) };
    this.records.write(0, kind.pack(kind.defaults));
  }

  /** An entity with no material, or a removed one, gets the default. */
  find(handle: Handle<T> | undefined): Entry {
    const entry = handle && this.#entries.get(handle);
    if (handle && !entry) this.#awaited.add(handle);
    return entry ?? this.#fallback;
  }

  /** Uploads what has changed. Returns true if what `find` told one of these instances may now be wrong. */
  refresh(instances: Instances): boolean {
    let outdated = false;
    const replaced = new Set<number>();
    for (const handle of this.#changed) {
      const material = this.#assets.get(handle);
      const old = this.#entries.get(handle);
      if (material) {
        const index = old?.index ?? this.#freeIndices.pop() ?? this.#nextIndex++;
        const words = this.#kind.pack(material);
        this.records.write(index * words.length, words);
        const coat = makeCoat(this.#kind.coat(material), handle.id);
        if (old?.coat.key === coat.key) {
          old.coat.shader = coat.shader;
        } else {
          this.#entries.set(handle, { index, coat });
          if (old) replaced.add(index);
          else if (this.#awaited.delete(handle)) outdated = true;
        }
      } else if (old) {
        this.#entries.delete(handle);
        this.#freeIndices.push(old.index);
        replaced.add(old.index);
      }
    }
    this.#changed.clear();
    this.records.upload();
    return outdated || (replaced.size > 0 && instances.usesAny(replaced));
  }
}
