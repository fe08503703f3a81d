import type { Entity, Field, Remap } from '../ecs/index.ts';
import { makeMap, makeSet } from './by-value.ts';
import { buildRecord, type Data, formOf, makeVector, partsOf } from './form.ts';

/** A deep copy as plain data, also of a view. Handles and opaque values are shared. */
export function clone(field: Field, value: unknown, remap?: Remap): unknown {
  const form = formOf(field);
  if ('parts' in form) return makeVector(form, partsOf(form, value));
  const items = (item: Field): unknown[] =>
    Array.from(value as unknown[], (one) => clone(item, one, remap));
  switch (form.kind) {
    case 'struct':
    case 'enum':
      return buildRecord(form, value, (own, key) => clone(own, (value as Data)[key], remap));
    case 'tuple':
      return form.items.map((item, at) => clone(item, (value as unknown[])[at], remap));
    case 'list':
      return items(form.item);
    case 'set':
      return makeSet(
        form.item,
        [...(value as Set<unknown>)].flatMap((item) => cloneKey(form.item, item, remap)),
      );
    case 'map':
      return makeMap(
        form.key,
        [...(value as Map<unknown, unknown>)].flatMap(([key, item]) =>
          cloneKey(form.key, key, remap).map(
            (own) => [own, clone(form.item, item, remap)] as const,
          ),
        ),
      );
    case 'maybe':
      return value === undefined ? value : clone(form.item, value, remap);
    case 'entity':
      return remap && value !== undefined ? remap(value as Entity) : value;
    default:
      return value;
  }
}

/** Nothing, if the key names an entity that is gone: all such keys would become one. */
function cloneKey(field: Field, key: unknown, remap: Remap | undefined): unknown[] {
  let isLost = false;
  const watched = (entity: Entity): Entity | undefined => {
    const own = remap?.(entity);
    isLost ||= own === undefined;
    return own;
  };
  const copy = clone(field, key, remap && watched);
  return isLost ? [] : [copy];
}
