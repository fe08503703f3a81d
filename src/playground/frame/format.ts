const MAX_DEPTH = 3;
const MAX_ITEMS = 50;
const MAX_LENGTH = 4000;
const LINE_WIDTH = 72;

function enclose(open: string, items: string[], total: number, close: string): string {
  if (total > items.length) items.push(`… ${total - items.length} more`);
  if (items.length === 0) return open + close;
  const inline = items.join(', ');
  const fits = inline.length <= LINE_WIDTH || items.every((item) => item.length <= 20);
  if (fits && !inline.includes('\n')) return `${open} ${inline} ${close}`;
  return `${open}\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

function firstItems<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === MAX_ITEMS) break;
  return first;
}

/** Own keys, then a class's getters: a component view has nothing but getters. */
function keysOf(value: object): string[] {
  const keys = new Set(Object.keys(value));
  let prototype: unknown = Object.getPrototypeOf(value);
  while (prototype && prototype !== Object.prototype && !(value instanceof EventTarget)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (get) keys.add(key);
    }
    prototype = Object.getPrototypeOf(prototype);
  }
  return [...keys];
}

function describeObject(value: object, parents: object[]): string {
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (parents.includes(value)) return '[Circular]';
  const type = value.constructor?.name || 'Object';
  if (parents.length === MAX_DEPTH) return `[${type}]`;

  const inner = (item: unknown): string => describe(item, [...parents, value]);
  const prefix = type === 'Object' || type === 'Array' ? '' : `${type} `;
  if (value instanceof Map) {
    const entries = firstItems(value).map(([key, item]) => `${inner(key)} => ${inner(item)}`);
    return enclose(`${prefix}{`, entries, value.size, '}');
  }
  if (value instanceof Set) {
    return enclose(`${prefix}{`, firstItems(value).map(inner), value.size, '}');
  }
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    const list = value as unknown[];
    return enclose(`${prefix}[`, firstItems(list).map(inner), list.length, ']');
  }
  const keys = keysOf(value);
  const fields = firstItems(keys).map((key) => {
    try {
      return `${key}: ${inner(Reflect.get(value, key))}`;
    } catch {
      return `${key}: [unreadable]`;
    }
  });
  return enclose(`${prefix}{`, fields, keys.length, '}');
}

function describe(value: unknown, parents: object[] = []): string {
  if (typeof value === 'string') return parents.length > 0 ? `'${value}'` : value;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || '(anonymous)'}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return describeObject(value, parents);
  } catch {
    return '[unreadable]';
  }
}

export function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  return `${text.slice(0, MAX_LENGTH)}… (${text.length - MAX_LENGTH} more characters)`;
}

/** The text of `console.log(...values)`, of bounded length. */
export function formatValues(values: readonly unknown[]): string {
  const rest = [...values];
  const parts: string[] = [];
  if (typeof rest[0] === 'string' && rest.length > 1) {
    const substitute = (match: string): string => {
      if (match === '%%') return '%';
      if (rest.length === 0) return match;
      const value = rest.shift();
      if (match === '%c') return '';
      const whole = (match === '%d' || match === '%i') && typeof value === 'number';
      return describe(whole ? Math.trunc(value) : value);
    };
    parts.push((rest.shift() as string).replace(/%[sdifoOc%]/g, substitute));
  }
  return shorten([...parts, ...rest.map((value) => describe(value))].join(' '));
}

/** The text of `console.table(data)`. */
export function formatTable(data: unknown): string {
  if (typeof data !== 'object' || data === null) return formatValues([data]);
  const all = Object.entries(data);
  const rows = firstItems(all).map(([index, row]): Record<string, unknown> => {
    const cells: object = typeof row === 'object' && row !== null ? row : { Value: row };
    return Object.fromEntries([
      ['(index)', index],
      ...keysOf(cells).map((key) => [key, Reflect.get(cells, key)]),
    ]);
  });
  const names = firstItems(new Set(['(index)', ...rows.flatMap((row) => Object.keys(row))]));
  const columns = names.map((name) => {
    const cells = [name, ...rows.map((row) => (name in row ? describe(row[name]) : ''))];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => cell.padEnd(width));
  });
  const lines = columns[0].map((_, row) => columns.map((column) => column[row]).join('  '));
  if (all.length > rows.length) lines.push(`… ${all.length - rows.length} more`);
  return shorten(lines.map((line) => line.trimEnd()).join('\n'));
}
