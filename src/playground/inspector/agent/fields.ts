import { Color, type Type } from 'covey/ecs';
import { type Cell, entityId, type FieldRow } from '../protocol.ts';

/** A longer list is cut short, since it is read several times a second. */
const MOST_ITEMS = 24;
const MOST_DEPTH = 6;
const MOST_CHARACTERS = 2000;
const NUMBERS = ['f32', 'f64', 'i32', 'u32', 'u8'];

type Data = Record<string, unknown>;

/** A few words on a value that reflection cannot see into. */
export function glimpse(value: unknown): string {
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null) return String(value).slice(0, 200);
  const { length, size, path } = value as Data;
  const count = length ?? size;
  if (typeof path === 'string') return path;
  return `${value.constructor?.name ?? 'Object'}${typeof count === 'number' ? ` of ${count}` : ''}`;
}

function cellOf(type: Type, value: unknown, path: string): Cell {
  const { kind } = type;
  const cell = (control: Cell['control'], text: string): Cell => ({ path, control, text });
  if (NUMBERS.includes(kind))
    return cell('number', `${+(value as number).toPrecision(kind === 'f32' ? 5 : 12)}`);
  if (kind === 'bool') return cell('checkbox', `${value}`);
  if (kind === 'choice')
    return { ...cell('choice', `${value}`), choices: [...type.variants.keys()] };
  if (kind === 'entity') return value ? cell('entity', `${value}`) : cell('none', 'none');
  if (kind === 'plain')
    return cell('text', typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));
  // An input would drop the line breaks, and the end of a long text.
  const isShort =
    kind === 'string' && /^.*$/.test(`${value}`) && `${value}`.length <= MOST_CHARACTERS;
  if (isShort) return cell('text', `${value}`);
  return cell('none', value === undefined ? 'none' : glimpse(value));
}

/** Each member's name, its step in a path, its type and its value. A set's have no path. */
function membersOf(
  type: Type,
  value: unknown,
): [string, string | undefined, Type, unknown][] | undefined {
  const { kind, item, key } = type;
  if (kind === 'struct' || kind === 'enum') {
    const fields =
      kind === 'enum' ? type.variants.get((value as Data).kind as string) : type.fields;
    return [...(fields ?? [])].map(([name, own]) => [name, `.${name}`, own, (value as Data)[name]]);
  }
  if (kind === 'map' && item && key) {
    return firstOf(value as Map<unknown, unknown>).map(([name, member]) => {
      const step = key.kind === 'entity' ? entityId(name as number) : key.debug(name);
      const isSimple = ['string', 'number', 'boolean'].includes(typeof name);
      return [step, isSimple ? `[${JSON.stringify(name)}]` : undefined, item, member];
    });
  }
  if (kind !== 'list' && kind !== 'tuple' && kind !== 'set') return undefined;
  return firstOf(value as unknown[]).map((member, at) => [
    `${at}`,
    kind === 'set' ? undefined : `[${at}]`,
    item ?? (type.fields.get(`${at}`) as Type),
    member,
  ]);
}

function firstOf<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === MOST_ITEMS) break;
  return first;
}

function rowsOfMember(
  name: string,
  path: string | undefined,
  type: Type,
  value: unknown,
  depth: number,
): FieldRow[] {
  if (type.kind === 'maybe' && value !== undefined)
    return rowsOfMember(name, path, type.item as Type, value, depth);
  const at = path ?? '';
  const row = (...cells: Cell[]): FieldRow => ({
    name,
    depth,
    cells: path === undefined ? cells.map((cell) => ({ ...cell, control: 'none' })) : cells,
  });
  if (type.kind === 'color') {
    const color = value as Color;
    const text = color.withAlpha(1).toHex();
    return [
      row(
        { path: at, control: 'color', text },
        cellOf(type.fields.get('a') as Type, color.a, `${at}.a`),
      ),
    ];
  }
  if (/^(vec\d|quat)$/.test(type.kind))
    return [
      row(
        ...[...type.fields].map(([part, own]) =>
          cellOf(own, (value as Data)[part], `${at}.${part}`),
        ),
      ),
    ];
  const members = membersOf(type, value);
  if (!members) return [row(cellOf(type, value, at))];
  const { kind: variant, length, size } = value as Data;
  const count = type.kind === 'struct' || type.kind === 'enum' ? undefined : (length ?? size);
  const text =
    type.kind === 'enum'
      ? `${variant}`
      : type.shortName + (count === undefined ? '' : ` of ${count}`);
  const below = (depth < MOST_DEPTH ? members : []).flatMap(([label, step, own, member]) =>
    rowsOfMember(
      label,
      path === undefined || step === undefined ? undefined : path + step,
      own,
      member,
      depth + 1,
    ),
  );
  return [row({ path: at, control: 'none', text }), ...below];
}

/** A row for each field of a component or a resource, and for what is inside them. */
export function rowsOf(type: Type, value: unknown): FieldRow[] {
  return [...type.fields].flatMap(([name, own]) =>
    rowsOfMember(name, name, own, (value as Data)[name], 0),
  );
}

function parse(type: Type, text: string, old: unknown): unknown {
  if (type.kind === 'maybe') return parse(type.item as Type, text, old);
  if (type.kind === 'color') return Color.hex(text).withAlpha((old as Color).a);
  if (type.kind === 'bool') return text === 'true';
  if (type.kind === 'plain') {
    try {
      return JSON.parse(text);
    } catch {
      return text.trim() || undefined;
    }
  }
  if (!NUMBERS.includes(type.kind)) return text;
  if (text.trim() === '' || Number.isNaN(Number(text)))
    throw new TypeError(`'${text}' is not a number.`);
  return Number(text);
}

/** Writes what the reader typed through a `mut` view, so that it counts as a change. It throws if that will not do. */
export function editField(type: Type, view: unknown, path: string, text: string): void {
  type.set(view, path, parse(type.typeAt(view, path), text, type.get(view, path)));
}
