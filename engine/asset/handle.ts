import { describe, Field, type PlainField, type Resource } from '../ecs/index.ts';

declare const assetType: unique symbol;

let nextId = 1;

/** A light name for an asset. Any number of entities can share one. */
export class Handle<T> {
  declare readonly [assetType]: T;
  /** Where the asset was loaded from, or undefined if it was made in code. */
  readonly path: string | undefined;
  readonly #id = nextId++;
  readonly #collection: Resource;
  readonly #settings: object | undefined;

  /** @internal */
  constructor(collection: Resource, path?: string, settings?: object) {
    this.#collection = collection;
    this.#settings = settings;
    this.path = path;
  }

  /** @internal */
  get id(): number {
    return this.#id;
  }

  /** @internal */
  get collection(): Resource {
    return this.#collection;
  }

  /** @internal */
  get settings(): object | undefined {
    return this.#settings;
  }

  /** @internal */
  static isFrom(collection: Resource, value: unknown): boolean {
    return value instanceof Handle && value.#collection === collection;
  }
}

/** Any collection whose assets are of type `T`. */
export type CollectionOf<T> = Resource<{ get(handle: never): T | undefined }>;

/**
 * A field that holds a handle from one collection, or undefined, which is the default.
 *
 * @example
 * const Portrait = component('Portrait', { image: handleOf(Images) });
 */
/* @__NO_SIDE_EFFECTS__ */
export function handleOf<T>(
  collection: CollectionOf<T>,
): PlainField<'reference', Handle<T> | undefined> {
  if (typeof (collection as unknown) !== 'function') {
    throw new TypeError(
      `handleOf takes a collection such as Images, but got ${describe(collection)}.`,
    );
  }
  return new Field({
    kind: 'reference',
    form: { kind: 'handle', collection },
    create: () => undefined,
    mutable: false,
    check: (value) =>
      value === undefined || Handle.isFrom(collection, value)
        ? undefined
        : `a handle from ${collection.name}`,
  });
}
