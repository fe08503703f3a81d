import { ComponentValue } from './value.ts';

/** Copies arrays, maps, sets and plain objects all the way down. Instances of classes are shared. */
function copyData(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  const remember = <T>(copy: T): T => (copies.set(value, copy), copy);
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Set.prototype) return remember(new Set(value as Set<unknown>));
  if (prototype === Map.prototype) {
    const map = remember(new Map());
    for (const [key, item] of value as typeof map) map.set(key, copyData(item, copies));
    return map;
  }
  if (![Array.prototype, Object.prototype, null].includes(prototype)) return value;
  const copy: object = remember(Array.isArray(value) ? [] : Object.create(prototype));
  for (const [key, item] of Object.entries(value)) {
    const property = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(copy, key, { ...property, value: copyData(item, copies) });
  }
  return copy;
}

/** A value that shares no plain data with the given one. */
export function copyValue(value: ComponentValue): ComponentValue {
  if (value === value.info.defaults) return value;
  const copies = new Map();
  const cells = [...value.cells];
  for (const { spec, column } of value.info.objectFields) {
    const cell = cells[column];
    if (spec.kind !== 'reference' || cell === undefined) continue;
    cells[column] = spec.copy ? spec.copy(cell) : copyData(cell, copies);
  }
  return new ComponentValue(value.info, cells);
}

/** The value with a fresh default in each object field that it leaves out, and a copy in each that copies. */
export function withOwnObjects(value: ComponentValue): ComponentValue {
  const { info } = value;
  let cells: unknown[] | undefined;
  for (const { spec, column } of info.objectFields) {
    const cell = value.cells[column];
    if (spec.kind !== 'reference' || (cell !== undefined && !spec.copy)) continue;
    (cells ??= value.cells.slice())[column] =
      cell === undefined ? spec.create() : spec.copy?.(cell);
  }
  return cells ? new ComponentValue(info, cells) : value;
}
