import type { Entity, Field, Resource } from '../ecs/index.ts';
import { makeMap, makeSet } from './by-value.ts';
import { check, checkKeys, expected, isRecord, Mismatch, within } from './check.ts';
import { buildRecord, type Data, defaultOf, formOf, makeVector, partsOf, resolve } from './form.ts';

/** What `JSON.stringify` and `JSON.parse` carry unchanged. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An asset, by where it was loaded from. */
export interface AssetName {
  readonly path: string | undefined;
  readonly settings: object | undefined;
}

/** How to read what only a world can give meaning to. */
export interface Reading {
  readonly entity?: (id: Entity) => Entity;
  readonly handle?: (collection: Resource, path: string, settings: object | undefined) => unknown;
}

const ODD_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** An f32 gets the fewest digits that read back the same: 0.1, and not 0.10000000149. */
function writeNumber(value: number, isSingle: boolean): Json {
  const exact = isSingle ? Math.fround(value) : value;
  if (Object.is(exact, -0)) return '-0';
  if (!Number.isFinite(exact)) return String(exact);
  if (!isSingle || (Math.abs(exact) < 1e7 && Number.isInteger(exact))) return exact;
  for (let digits = 6; ; digits++) {
    const short = Number(exact.toPrecision(digits));
    if (Math.fround(short) === exact) return short;
  }
}

function readNumber(json: unknown): unknown {
  return ODD_NUMBERS.includes(json as string) ? Number(json) : json;
}

/** Settings have no schema to read them back by, so they must be what JSON carries unchanged. */
function plainJson(value: unknown): Json {
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value))
    return value as Json;
  if (Array.isArray(value)) return value.map((item, at) => within(at, () => plainJson(item)));
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype)
    throw expected('plain JSON with finite numbers', value);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, within(key, () => plainJson(item))]),
  );
}

function hasTextKeys(key: Field): boolean {
  return ['string', 'choice'].includes(formOf(key).kind);
}

/** @param idOf Gives the number to write for an entity, or undefined for none. */
export function serialize(
  field: Field,
  value: unknown,
  idOf?: (entity: Entity) => number | undefined,
): Json {
  const form = formOf(field);
  if ('parts' in form) return partsOf(form, value).map((part) => writeNumber(part, true));
  const write = (step: string | number, own: Field, member: unknown): Json =>
    within(step, () => serialize(own, member, idOf));
  switch (form.kind) {
    case 'struct':
    case 'enum':
      return buildRecord(form, value, (own, key) => write(key, own, (value as Data)[key])) as Json;
    case 'tuple':
      return form.items.map((item, at) => write(at, item, (value as unknown[])[at]));
    case 'list':
    case 'set':
      return Array.from(value as unknown[], (item, at) => write(at, form.item, item));
    case 'map': {
      const pairs = Array.from(value as Map<unknown, unknown>, ([key, item], at) => [
        write(at, form.key, key),
        write(typeof key === 'string' ? key : at, form.item, item),
      ]);
      return hasTextKeys(form.key) ? Object.fromEntries(pairs) : pairs;
    }
    case 'maybe':
      return value === undefined ? null : serialize(form.item, value, idOf);
    case 'entity':
      return (idOf && value !== undefined ? idOf(value as Entity) : (value as Entity)) ?? null;
    case 'handle': {
      if (value === undefined) return null;
      const { path, settings } = value as AssetName;
      if (path !== undefined)
        return settings ? { path, settings: within('settings', () => plainJson(settings)) } : path;
      throw new Mismatch(
        `its handle from ${form.collection.name} was made in code and has no path to save. Load the asset from a file`,
      );
    }
    case 'plain':
      return plainJson(value ?? null);
    case 'opaque':
      throw new Mismatch('it is an opaque object. Describe it with struct, listOf and their kin');
    case 'f32':
    case 'f64':
      return writeNumber(value as number, form.kind === 'f32');
    default:
      return value as Json;
  }
}

function arrayOf(json: unknown, length?: number): unknown[] {
  if (Array.isArray(json) && json.length === (length ?? json.length)) return json;
  throw expected(length === undefined ? 'an array' : `an array of ${length}`, json);
}

function checkNoneLost<T extends { size: number }>(collection: T, count: number): T {
  if (collection.size === count) return collection;
  throw new Mismatch('it has the same key or member twice');
}

function decode(field: Field, json: unknown, reading: Reading): unknown {
  const form = formOf(field);
  if ('parts' in form)
    return makeVector(
      form,
      arrayOf(json, form.parts.length).map((part) => readNumber(part) ?? null),
    );
  const read = (step: string | number, own: Field, member: unknown): unknown =>
    within(step, () => deserialize(own, member, reading));
  const items = (item: Field): unknown[] => arrayOf(json).map((one, at) => read(at, item, one));
  switch (form.kind) {
    case 'struct':
    case 'enum':
      checkKeys(form, json);
      return buildRecord(form, json, (own, key) =>
        Object.hasOwn(json, key) ? read(key, own, json[key]) : defaultOf(own),
      );
    case 'tuple':
      return arrayOf(json, form.items.length).map((item, at) => read(at, form.items[at], item));
    case 'list':
      return items(form.item);
    case 'set':
      return checkNoneLost(makeSet(form.item, items(form.item)), arrayOf(json).length);
    case 'map': {
      const isObject = hasTextKeys(form.key);
      if (isObject && !isRecord(json)) throw expected('an object', json);
      const pairs = (isObject ? Object.entries(json as Data) : arrayOf(json)).map((pair, at) => {
        const [key, item] = within(at, () => arrayOf(pair, 2));
        const step = isObject ? (key as string) : at;
        return [read(step, form.key, key), read(step, form.item, item)] as const;
      });
      return checkNoneLost(makeMap(form.key, pairs), pairs.length);
    }
    case 'maybe':
      return json === null ? undefined : deserialize(form.item, json, reading);
    case 'entity':
      if (json === null) return undefined;
      check(field, json);
      return reading.entity ? reading.entity(json as Entity) : json;
    case 'handle': {
      if (json === null) return undefined;
      const { path, settings, ...rest } = isRecord(json)
        ? json
        : { path: json, settings: undefined };
      const isWhole = typeof path === 'string' && path !== '' && Object.keys(rest).length === 0;
      if (!isWhole || !(settings === undefined || isRecord(settings)))
        throw expected('a path, or { path, settings }', json);
      if (!reading.handle)
        throw new Mismatch('reading a handle takes the AssetServer. Pass it as well');
      return reading.handle(form.collection, path, settings);
    }
    case 'plain':
      return json ?? undefined;
    case 'opaque':
      throw new Mismatch('it is an opaque object, which cannot be read');
    case 'f32':
    case 'f64':
      return readNumber(json);
    default:
      return json;
  }
}

/** Fields that are left out get their defaults. Anything else that does not fit is a mismatch. */
export function deserialize(field: Field, json: unknown, reading: Reading): unknown {
  const value = decode(field, json, reading);
  const { spec } = resolve(field);
  // The members of the others were checked as they were read.
  if (spec.kind !== 'reference' || !spec.copy) check(field, value);
  return value;
}
