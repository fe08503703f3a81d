import type { Field } from '../ecs/index.ts';
import { buildRecord, type Data, formOf, partsOf } from './form.ts';

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let nextId = 0;

function identityOf(value: unknown): string {
  if (Object(value) !== value) return typeof value + JSON.stringify(String(value));
  if (!ids.has(value as object)) ids.set(value as object, nextId++);
  return `#${ids.get(value as object)}`;
}

/**
 * Text that two values of a field share exactly when they are equal. Order within a map or a set does
 * not count, NaN equals NaN, and an f32 is compared as one.
 */
export function fingerprint(field: Field, value: unknown): string {
  const form = formOf(field);
  if ('parts' in form) return `(${partsOf(form, value).map(Math.fround)})`;
  const each = (item: Field): string[] =>
    Array.from(value as unknown[], (one) => fingerprint(item, one));
  switch (form.kind) {
    case 'struct':
    case 'enum': {
      const record = buildRecord(form, value, (own, key) => fingerprint(own, (value as Data)[key]));
      return `{${Object.values(record)}}`;
    }
    case 'tuple':
      return `[${form.items.map((item, at) => fingerprint(item, (value as unknown[])[at]))}]`;
    case 'list':
      return `[${each(form.item)}]`;
    case 'set':
      return `[${each(form.item).sort()}]`;
    case 'map': {
      const entries = [...(value as Map<unknown, unknown>)];
      return `[${entries.map(([key, item]) => `${fingerprint(form.key, key)}:${fingerprint(form.item, item)}`).sort()}]`;
    }
    case 'maybe':
      return value === undefined ? identityOf(value) : fingerprint(form.item, value);
    case 'f32':
      return String(Math.fround(value as number));
    default:
      return identityOf(value);
  }
}
