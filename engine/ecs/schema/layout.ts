import { describe } from '../describe.ts';
import { Field, type FieldSpec } from './field.ts';
import type { Schema } from './schema.ts';

export type NumberArray = Float32Array | Float64Array | Int32Array | Uint32Array | Uint8Array;

export interface NumberArrayType {
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

/** One component's columns in one table, under the names `c0`, `c1` and so on. */
export type ColumnSet = Record<string, NumberArray | unknown[]>;

export interface ColumnLayout {
  readonly key: string;
  /** Undefined for a column of references, which is a plain array. */
  readonly ArrayType: NumberArrayType | undefined;
}

export interface FieldLayout {
  readonly name: string;
  readonly spec: FieldSpec;
  /** The index of the field's first column. A vector's other parts follow it. */
  readonly column: number;
}

/** A schema flattened to one column for each scalar. */
export interface Layout {
  readonly name: string;
  readonly fields: readonly FieldLayout[];
  readonly columns: readonly ColumnLayout[];
}

const ARRAY_TYPES: Partial<Record<FieldSpec['kind'], NumberArrayType>> = {
  f64: Float64Array,
  entity: Float64Array,
  i32: Int32Array,
  u32: Uint32Array,
  u8: Uint8Array,
  bool: Uint8Array,
};

export function layOut(name: string, schema: Schema): Layout {
  if (
    typeof schema !== 'object' ||
    schema === null ||
    Array.isArray(schema) ||
    schema instanceof Field
  ) {
    throw new TypeError(
      `${name} needs a schema such as { x: f32() }, but got ${describe(schema)}.`,
    );
  }
  const columns: ColumnLayout[] = [];
  const fields = Object.entries(schema).map(([key, field]): FieldLayout => {
    if (!(field instanceof Field)) {
      throw new TypeError(
        `${name}.${key} is ${describe(field)}, not a field. Give it a type, as in { ${key}: f32() }.`,
      );
    }
    if (key in Object.prototype || key === 'toJSON' || key.startsWith('$')) {
      throw new TypeError(`${name}.${key} clashes with a built-in property. Rename the field.`);
    }
    const { spec } = field;
    const column = columns.length;
    const ArrayType =
      spec.kind === 'reference' ? undefined : (ARRAY_TYPES[spec.kind] ?? Float32Array);
    const width = 'parts' in spec ? spec.parts.length : 1;
    while (columns.length < column + width) columns.push({ key: `c${columns.length}`, ArrayType });
    return { name: key, spec, column };
  });
  return { name, fields, columns };
}

/** Builds an object in the schema's own shape, such as `{ position: { x, y } }`, from its columns. */
export function shapeColumns<T>(
  layout: Layout,
  leaf: (column: number, spec: FieldSpec) => T,
): Record<string, T | Record<string, T>> {
  const stored = layout.fields.filter(({ spec }) => spec.kind !== 'reference');
  return Object.fromEntries(
    stored.map(({ name, spec, column }) => [
      name,
      'parts' in spec
        ? Object.fromEntries(spec.parts.map((part, at) => [part, leaf(column + at, spec)]))
        : leaf(column, spec),
    ]),
  );
}
