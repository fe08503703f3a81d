import { describe, describeEntity, type Entity, type Field } from '../ecs/index.ts';
import { type Data, fieldsOf, formOf, partsOf } from './form.ts';
import { nameOf } from './names.ts';
import type { AssetName } from './serial.ts';

const WIDTH = 72;

function enclose(open: string, parts: readonly string[], close: string): string {
  const pad = close === '}' && parts.length > 0 ? ' ' : '';
  const line = open + pad + parts.join(', ') + pad + close;
  if (line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${parts.map((part) => `${part.replace(/^/gm, '  ')},\n`).join('')}${close}`;
}

const single = (value: number): string => String(Number(value.toPrecision(7)));

/** Text for people: on one line if that is short, and otherwise indented. */
export function print(field: Field, value: unknown): string {
  const form = formOf(field);
  if ('parts' in form)
    return `${form.prototype.constructor.name}(${partsOf(form, value).map(single).join(', ')})`;
  if (value === undefined) return 'undefined';
  const items = (item: Field): string[] =>
    Array.from(value as unknown[], (one) => print(item, one));
  switch (form.kind) {
    case 'struct':
    case 'enum': {
      const record = value as Data;
      const name = nameOf(field, true) + (form.kind === 'enum' ? `.${record.kind}` : '');
      const parts = Object.entries(fieldsOf(form, value) ?? {}).map(
        ([key, own]) => `${key}: ${print(own, record[key])}`,
      );
      return parts.length > 0 ? enclose(`${name} {`, parts, '}') : name;
    }
    case 'tuple':
      return enclose(
        '[',
        form.items.map((item, at) => print(item, (value as unknown[])[at])),
        ']',
      );
    case 'list':
      return enclose('[', items(form.item), ']');
    case 'set':
      return enclose('Set {', items(form.item), '}');
    case 'map': {
      const entries = [...(value as Map<unknown, unknown>)];
      return enclose(
        'Map {',
        entries.map(([key, item]) => `${print(form.key, key)} => ${print(form.item, item)}`),
        '}',
      );
    }
    case 'maybe':
      return print(form.item, value);
    case 'entity':
      return `Entity(${describeEntity(value as Entity)})`;
    case 'handle':
      return `Handle(${JSON.stringify((value as AssetName).path) ?? 'made in code'})`;
    case 'opaque':
      return `<${describe(value)}>`;
    case 'f32':
      return single(value as number);
    default:
      return typeof value === 'string' ? JSON.stringify(value) : String(value);
  }
}
