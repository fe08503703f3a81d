import type { Handle, WatchedAssets } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';
import { Color } from '../math/index.ts';
import type { Gpu } from './gpu.ts';
import { Mirror } from './mirror.ts';

/** What every material has. */
export interface Shaded {
  /**
   * WGSL that colours each pixel, in place of the material's flat colour. It must define
   * `fn surface(in: Surface) -> vec4f`, which returns linear light and opacity. `Surface` has
   * `color`, `position`, `normal`, `uv` and `time`. A mistake in it is logged with its line, and
   * the material is drawn without it.
   */
  readonly shader: string | undefined;
}

/** Checks what was given for a material against its defaults, and fills in the rest. */
export function completeMaterial<T extends Shaded>(defaults: T, init: Partial<T> = {}): T {
  const known = Object.keys(defaults).join(', ');
  if (typeof init !== 'object' || init === null || init instanceof Color) {
    throw new TypeError(`A material is an object with any of ${known}, but got ${describe(init)}.`);
  }
  const material = { ...defaults };
  for (const key of Object.keys(init) as (keyof T & string)[]) {
    if (!Object.hasOwn(defaults, key))
      throw new TypeError(`A material has no '${key}'. It has ${known}.`);
    const value = init[key];
    if (value === undefined) continue;
    const kindOf = (sample: unknown): string => (sample instanceof Color ? 'Color' : typeof sample);
    const expected = kindOf(defaults[key] ?? '');
    if (kindOf(value) !== expected) {
      throw new TypeError(`A material's ${key} must be a ${expected}, but got ${describe(value)}.`);
    }
    material[key] = (value instanceof Color ? value.clone() : value) as T[typeof key];
  }
  return Object.freeze(material);
}

interface Entry extends Shaded {
  readonly index: number;
}

const DEFAULT_ENTRY: Entry = { index: 0, shader: undefined };

/** A collection's materials in one GPU buffer, so that differing in colour never splits a draw. */
export class MaterialTable<T extends Shaded> {
  readonly records: Mirror;
  readonly #assets: WatchedAssets<T>;
  readonly #changed: Set<Handle<T>>;
  readonly #pack: (material: T) => number[];
  readonly #entries = new Map<Handle<T>, Entry>();
  /** Handles that an entity asked for while they had no material. */
  readonly #awaited = new WeakSet<Handle<T>>();
  readonly #freeIndices: number[] = [];
  #nextIndex = 1;

  constructor(gpu: Gpu, assets: WatchedAssets<T>, defaults: T, pack: (material: T) => number[]) {
    this.records = new Mirror(gpu.device, 'materials', GPUBufferUsage.STORAGE);
    this.#assets = assets;
    this.#changed = assets.watch();
    this.#pack = pack;
    this.records.write(0, pack(defaults));
  }

  /** An entity with no material, or a removed one, gets the default. */
  find(handle: Handle<T> | undefined): Entry {
    const entry = handle && this.#entries.get(handle);
    if (handle && !entry) this.#awaited.add(handle);
    return entry ?? DEFAULT_ENTRY;
  }

  /** Uploads what has changed. Returns true if an earlier answer from `find` may now be wrong. */
  refresh(): boolean {
    let outdated = false;
    for (const handle of this.#changed) {
      const material = this.#assets.get(handle);
      const old = this.#entries.get(handle);
      if (material) {
        const index = old?.index ?? this.#freeIndices.pop() ?? this.#nextIndex++;
        const words = this.#pack(material);
        this.records.write(index * words.length, words);
        this.#entries.set(handle, { index, shader: material.shader });
        if (old ? old.shader !== material.shader : this.#awaited.delete(handle)) outdated = true;
      } else if (old) {
        this.#entries.delete(handle);
        this.#freeIndices.push(old.index);
        outdated = true;
      }
    }
    this.#changed.clear();
    this.records.upload();
    return outdated;
  }
}

export function channels({ r, g, b, a }: Color): number[] {
  return [r, g, b, a];
}
