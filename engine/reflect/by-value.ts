import type { Field } from '../ecs/index.ts';
import { fingerprint } from './fingerprint.ts';

/** Picks one object to stand for all keys that are equal. */
class Keys {
  readonly known = new Map<string, unknown>();
  readonly #field: Field;

  constructor(field: Field) {
    this.#field = field;
  }

  find(key: unknown): unknown {
    return this.known.get(fingerprint(this.#field, key)) ?? key;
  }

  add(key: unknown): unknown {
    const print = fingerprint(this.#field, key);
    if (!this.known.has(print)) this.known.set(print, key);
    return this.known.get(print);
  }

  take(key: unknown): unknown {
    const found = this.find(key);
    this.known.delete(fingerprint(this.#field, key));
    return found;
  }
}

export class ValueMap extends Map<unknown, unknown> {
  readonly #keys: Keys;

  constructor(key: Field) {
    super();
    this.#keys = new Keys(key);
  }

  override get(key: unknown): unknown {
    return super.get(this.#keys.find(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.#keys.find(key));
  }

  override set(key: unknown, value: unknown): this {
    return super.set(this.#keys.add(key), value);
  }

  override delete(key: unknown): boolean {
    return super.delete(this.#keys.take(key));
  }

  override clear(): void {
    this.#keys.known.clear();
    super.clear();
  }
}

export class ValueSet extends Set<unknown> {
  readonly #keys: Keys;

  constructor(item: Field) {
    super();
    this.#keys = new Keys(item);
  }

  override has(item: unknown): boolean {
    return super.has(this.#keys.find(item));
  }

  override add(item: unknown): this {
    return super.add(this.#keys.add(item));
  }

  override delete(item: unknown): boolean {
    return super.delete(this.#keys.take(item));
  }

  override clear(): void {
    this.#keys.known.clear();
    super.clear();
  }
}

/** JavaScript's own comparison is by value for these, and faster. */
function isPrimitive({ spec }: Field): boolean {
  if (spec.kind !== 'reference') return !('parts' in spec) && spec.kind !== 'f32';
  return !spec.form || ['string', 'choice', 'handle'].includes(spec.form.kind);
}

export function makeMap(
  key: Field,
  entries: Iterable<readonly [unknown, unknown]> = [],
): Map<unknown, unknown> {
  const map = isPrimitive(key) ? new Map() : new ValueMap(key);
  for (const entry of entries) map.set(...entry);
  return map;
}

export function makeSet(item: Field, items: Iterable<unknown> = []): Set<unknown> {
  const set = isPrimitive(item) ? new Set() : new ValueSet(item);
  for (const each of items) set.add(each);
  return set;
}
