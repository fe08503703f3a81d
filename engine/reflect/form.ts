import type { Field, FieldSpec, ReferenceForm, Schema } from '../ecs/index.ts';

type NumberKind = 'f32' | 'f64' | 'i32' | 'u32' | 'u8';

export type VectorForm = Extract<FieldSpec, { parts: unknown }>;

/** What any field holds. */
export type Form =
  | Exclude<ReferenceForm, { kind: 'recursive' }>
  | VectorForm
  | { readonly kind: NumberKind | 'bool' | 'entity' | 'opaque' };

export type Data = Record<string, unknown>;

const OPAQUE: Form = { kind: 'opaque' };

/** The field that a recursive one stands for. */
export function resolve(field: Field): Field {
  const { spec } = field;
  return spec.kind === 'reference' && spec.form?.kind === 'recursive'
    ? resolve(spec.form.resolve())
    : field;
}

export function formOf(field: Field): Form {
  const { spec } = resolve(field);
  return spec.kind === 'reference' ? ((spec.form as Form | undefined) ?? OPAQUE) : spec;
}

export function makeVector({ prototype }: VectorForm, parts: readonly unknown[]): Data {
  return new (prototype.constructor as new (...parts: unknown[]) => Data)(...parts);
}

export function partsOf({ parts }: VectorForm, value: unknown): number[] {
  return parts.map((part) => (value as Record<string, number>)[part]);
}

export function defaultOf(field: Field): unknown {
  const { spec } = field;
  if (spec.kind === 'reference') return spec.create();
  if ('parts' in spec) return makeVector(spec, spec.initial);
  if (spec.kind === 'entity') return undefined;
  return spec.kind === 'bool' ? spec.initial === 1 : spec.initial;
}

/** The named fields of a struct, or of the variant that an enum's value has. */
export function fieldsOf(form: Form, value: unknown): Schema | undefined {
  if (form.kind === 'struct') return form.fields;
  if (form.kind !== 'enum') return undefined;
  const kind = (value as Data | undefined)?.kind;
  return typeof kind === 'string' && Object.hasOwn(form.variants, kind)
    ? form.variants[kind]
    : undefined;
}

/** Builds a value of a struct or a variant, a field at a time. */
export function buildRecord(
  form: Form,
  like: unknown,
  valueOf: (field: Field, key: string) => unknown,
): Data {
  const record: Data = form.kind === 'enum' ? { kind: (like as Data).kind } : {};
  const fields = fieldsOf(form, like) as Schema;
  for (const key in fields) record[key] = valueOf(fields[key], key);
  return record;
}

export function quoted(names: Iterable<string>): string {
  return `'${[...names].join("', '")}'`;
}

export function noSuchField(fields: Schema, key: string): string {
  const names = Object.keys(fields);
  return `there is no field '${key}'. ${names.length ? `The fields are ${names.join(', ')}` : 'There are none'}`;
}
