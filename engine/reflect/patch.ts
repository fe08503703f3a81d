import type { Field } from '../ecs/index.ts';
import { makeMap, makeSet } from './by-value.ts';
import { check, checkKeys, expected, isRecord, Mismatch, within } from './check.ts';
import { clone } from './clone.ts';
import { fingerprint } from './fingerprint.ts';
import { buildRecord, type Data, defaultOf, fieldsOf, formOf, makeVector } from './form.ts';

/** A new value with the patch merged in. It shares whatever the patch leaves alone with the old one. */
export function merge(field: Field, value: unknown, patch: unknown): unknown {
  const form = formOf(field);
  const mergeAt = (step: string | number, own: Field, old: unknown, part: unknown): unknown =>
    within(step, () => merge(own, old ?? defaultOf(own), part));
  if ('parts' in form && isRecord(patch)) {
    const unknown = Object.keys(patch).find(
      (key) => !form.parts.includes(key) && key !== '$cursor',
    );
    if (unknown) throw new Mismatch(`a ${form.kind} has no '${unknown}'`);
    const merged = makeVector(
      form,
      form.parts.map((part) => patch[part] ?? (value as Data)[part]),
    );
    return (check(field, merged), merged);
  }
  switch (form.kind) {
    case 'struct':
    case 'enum': {
      const old = value as Data;
      const isKindless = form.kind === 'enum' && isRecord(patch) && patch.kind === undefined;
      const given = isKindless ? { ...patch, kind: old.kind } : patch;
      checkKeys(form, given);
      const isSameVariant = fieldsOf(form, given) === fieldsOf(form, old);
      return buildRecord(form, given, (own, key) => {
        const before = isSameVariant ? old[key] : defaultOf(own);
        return key in given ? mergeAt(key, own, before, given[key]) : before;
      });
    }
    case 'tuple':
    case 'list': {
      const most = form.kind === 'tuple' ? form.items.length : Infinity;
      if (!Array.isArray(patch) || patch.length > most) {
        throw expected(form.kind === 'tuple' ? `an array of up to ${most}` : 'an array', patch);
      }
      const items = [...(value as unknown[])];
      for (const [at, part] of patch.entries()) {
        items[at] = mergeAt(at, form.kind === 'list' ? form.item : form.items[at], items[at], part);
      }
      return items;
    }
    case 'map': {
      if (!(patch instanceof Map) && !isRecord(patch)) throw expected('a Map', patch);
      const map = makeMap(form.key, value as Map<unknown, unknown>);
      [...(patch instanceof Map ? patch : Object.entries(patch))].forEach(([key, part], at) => {
        const step = typeof key === 'string' ? key : at;
        within(step, () => check(form.key, key));
        map.set(clone(form.key, key), mergeAt(step, form.item, map.get(key), part));
      });
      return map;
    }
    case 'set':
      check(field, patch);
      return makeSet(form.item, [
        ...(value as Set<unknown>),
        ...(clone(field, patch) as Set<unknown>),
      ]);
    case 'maybe':
      return patch === undefined ? patch : merge(form.item, value ?? defaultOf(form.item), patch);
    default:
      check(field, patch);
      return patch;
  }
}

/**
 * Makes `target` hold `next`, if it is the kind of value that can be changed, and returns the result.
 * Only the fields that differ are assigned, so a view is marked changed only if it is.
 */
export function assign(field: Field, target: unknown, next: unknown): unknown {
  const form = formOf(field);
  if (form.kind === 'struct') {
    const [record, source] = [target as Data, next as Data];
    for (const [key, own] of Object.entries(form.fields)) {
      if (
        record[key] === source[key] ||
        fingerprint(own, record[key]) === fingerprint(own, source[key])
      )
        continue;
      record[key] = source[key];
    }
  } else if (form.kind === 'enum') {
    for (const key of Object.keys(target as Data)) Reflect.deleteProperty(target as Data, key);
    Object.assign(target as Data, next);
  } else if (form.kind === 'list' || form.kind === 'tuple') {
    Object.assign(target as unknown[], next, { length: (next as unknown[]).length });
  } else if (form.kind === 'map') {
    (target as Map<unknown, unknown>).clear();
    for (const entry of next as Map<unknown, unknown>)
      (target as Map<unknown, unknown>).set(...entry);
  } else if (form.kind === 'set') {
    (target as Set<unknown>).clear();
    for (const item of next as Set<unknown>) (target as Set<unknown>).add(item);
  } else {
    return next;
  }
  return target;
}
