export { explained, isRecord, Mismatch } from './check.ts';
export {
  type DataField,
  enumOf,
  listOf,
  mapOf,
  maybe,
  recursive,
  setOf,
  struct,
  tupleOf,
  type ValueOf,
} from './fields.ts';
export { type Trait, trait, Types } from './registry.ts';
export { deserialize, type Json, type Reading, serialize } from './serial.ts';
export { reflect, type Type, typeOfInfo, valueOfCells } from './type.ts';
