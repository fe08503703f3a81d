import { Field, type PlainField } from '../ecs/index.ts';

declare const assetType: unique symbol;

let nextId = 1;

/** A light name for an asset. Any number of entities can share one. */
export class Handle<T> {
  declare readonly [assetType]: T;
  /** Where the asset was loaded from, or undefined if it was made in code. */
  readonly path: string | undefined;
  readonly #id = nextId++;
  readonly #collection: string;

  /** @internal */
  constructor(collection: string, path?: string) {
    this.#collection = collection;
    this.path = path;
  }

  /** @internal */
  get id(): number {
    return this.#id;
  }

  /** @internal */
  static isFrom(collection: string, value: unknown): boolean {
    return value instanceof Handle && value.#collection === collection;
  }
}

export type HandleField<T> = PlainField<'reference', Handle<T> | undefined>;

/** A field that holds a handle from the named collection, or undefined. */
export function handleField<T>({ name }: { readonly name: string }): HandleField<T> {
  return new Field({
    kind: 'reference',
    create: () => undefined,
    mutable: false,
    check: (value) =>
      value === undefined || Handle.isFrom(name, value) ? undefined : `a handle from ${name}`,
  });
}
