import * as fc from 'fast-check';
import * as c from '../../engine/headless.ts';

const single = fc.float();
const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.constantFrom('__proto__', 'constructor', 'NaN', '1', ''),
);
const vector = (Type, length) =>
  fc.array(single, { minLength: length, maxLength: length }).map((parts) => new Type(...parts));
const some = (item) => fc.array(item, { maxLength: 3 });

/** Random types, each as its field and an arbitrary for its values. */
export function arbitraryFields(entities = fc.constant(undefined)) {
  const leaves = [
    { field: c.f32(), values: single },
    { field: c.f64(), values: fc.double() },
    { field: c.i32(), values: fc.integer() },
    { field: c.u32(), values: fc.integer({ min: 0, max: 2 ** 32 - 1 }) },
    { field: c.u8(), values: fc.nat(255) },
    { field: c.bool(), values: fc.boolean() },
    { field: c.str(), values: text },
    { field: c.oneOf('a', 'b'), values: fc.constantFrom('a', 'b') },
    { field: c.entityRef(), values: entities },
    { field: c.vec2(), values: vector(c.Vec2, 2) },
    { field: c.vec3(), values: vector(c.Vec3, 3) },
    { field: c.quat(), values: vector(c.Quat, 4) },
    { field: c.color(), values: vector(c.Color, 4) },
  ];
  let count = 0;
  const compounds = [
    (a) => ({ field: c.listOf(a.field), values: some(a.values) }),
    (a) => ({ field: c.maybe(a.field), values: fc.option(a.values, { nil: undefined }) }),
    (a) => {
      const field = c.setOf(a.field);
      return {
        field,
        values: some(a.values).map((items) => c.reflect(field).clone(new Set(items))),
      };
    },
    (a, b) => {
      const field = c.mapOf(a.field, b.field);
      return {
        field,
        values: some(fc.tuple(a.values, b.values)).map((pairs) =>
          c.reflect(field).clone(new Map(pairs)),
        ),
      };
    },
    (a, b) => ({ field: c.tupleOf(a.field, b.field), values: fc.tuple(a.values, b.values) }),
    (a, b) => ({
      field: c.struct(`S${count++}`, { a: a.field, b: c.recursive(() => b.field) }),
      values: fc.tuple(a.values, b.values).map(([first, second]) => ({ a: first, b: second })),
    }),
    (a) => ({
      field: c.enumOf(`E${count++}`, { none: {}, one: { a: a.field } }),
      values: fc.oneof(
        fc.constant({ kind: 'none' }),
        a.values.map((value) => ({ kind: 'one', a: value })),
      ),
    }),
  ];
  const ofDepth = (depth) => {
    if (depth === 0) return fc.constantFrom(...leaves);
    const inner = ofDepth(depth - 1);
    const made = fc
      .tuple(fc.constantFrom(...compounds), inner, inner)
      .map(([make, a, b]) => make(a, b));
    return fc.oneof(ofDepth(0), made, made);
  };
  return ofDepth(3);
}

/** A value with its maps and sets as arrays, for a comparison that owes nothing to reflection. */
export function flat(value) {
  if (typeof value !== 'object') return value;
  if (Symbol.iterator in value)
    return Array.from(value, flat).sort(value instanceof Map ? byKey : () => 0);
  return Object.fromEntries(
    Object.entries(value.toJSON?.() ?? value).map(([key, item]) => [key, flat(item)]),
  );
}

/** JSON objects put keys that look like numbers first. */
const byKey = ([a], [b]) => (typeof a === 'string' && typeof b === 'string' ? (a < b ? -1 : 1) : 0);
