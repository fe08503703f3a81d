import type { Field } from '../ecs/index.ts';
import { formOf, quoted } from './form.ts';

const WRAPPERS = { list: 'List', set: 'Set', maybe: 'Maybe' };

/** @param isShort Leaves out what stands before the last dot of each name. */
export function nameOf(field: Field, isShort = false): string {
  const form = formOf(field);
  const list = (fields: readonly Field[]): string =>
    fields.map((each) => nameOf(each, isShort)).join(', ');
  switch (form.kind) {
    case 'struct':
    case 'enum': {
      const own = isShort ? form.name.slice(form.name.lastIndexOf('.') + 1) : form.name;
      return form.of.length ? `${own}<${list(form.of)}>` : own;
    }
    case 'tuple':
      return `[${list(form.items)}]`;
    case 'list':
    case 'set':
    case 'maybe':
      return `${WRAPPERS[form.kind]}<${list([form.item])}>`;
    case 'map':
      return `Map<${list([form.key, form.item])}>`;
    case 'choice':
      return `OneOf<${quoted(form.choices)}>`;
    case 'handle':
      return `Handle<${form.collection.name}>`;
    default:
      return form.kind;
  }
}
