import {
  bool,
  component,
  type DataField,
  entityRef,
  enumOf,
  f32,
  type Field,
  i32,
  listOf,
  mapOf,
  maybe,
  mut,
  oneOf,
  recursive,
  reflect,
  setOf,
  str,
  struct,
  tupleOf,
  type Type,
  Types,
  u8,
  type ValueOf,
  vec2,
  World,
} from 'covey/ecs';

// #region generic
const Range = <F extends Field>(
  end: F,
): DataField<Record<'min' | 'max', ValueOf<F>>> =>
  struct('Range', { min: end, max: end }, { of: [end] });
// #endregion

// #region enum
const Effect = enumOf('Effect', {
  heal: { points: Range(u8()) },
  blast: { radius: Range(f32()), push: vec2() },
});
// #endregion

// #region recursive
interface Recipe {
  name: string;
  from: Recipe[];
}
const Recipe: DataField<Recipe> = struct('Recipe', {
  name: str(),
  from: listOf(recursive(() => Recipe)),
});
// #endregion

// #region component
const Potion = component('alchemy.Potion', {
  corked: bool(true),
  rarity: oneOf('common', 'rare'),
  owner: entityRef(),
  shelf: tupleOf(i32(), i32()),
  tastes: setOf(str()),
  prices: mapOf(str(), i32()),
  recipe: maybe(Recipe),
  effect: Effect,
});
// #endregion

// #region outline
function outline(type: Type, label: string, indent = '', above: Type[] = []): void {
  console.log(`${indent}${label}: ${type.shortName}`.padEnd(36) + type.kind);
  if (above.includes(type)) return;
  const descend = (member: Type, name: string): void =>
    outline(member, name, `${indent}  `, [...above, type]);

  if (type.kind === 'struct') type.fields.forEach(descend);
  if (type.item?.kind === 'struct') descend(type.item, 'item');
  for (const [variant, fields] of type.variants) {
    fields.forEach((member, name) => descend(member, `${variant}.${name}`));
  }
}
// #endregion

// #region json
const type = reflect(Potion);
const potion = type.patch(type.create(), {
  tastes: new Set(['smoke']),
  prices: { harbour: 12 },
  effect: { kind: 'blast', radius: { max: 2.5 } },
});
const saved = JSON.stringify(type.serialize(potion));
const restored = type.deserialize(JSON.parse(saved));
console.log(saved);
console.log(`Restored intact: ${type.equals(potion, restored)}\n`);
// #endregion

// #region registry
const types = new World().resource(mut(Types));
types.register(Potion);
for (const name of ['Range<u8>', 'Range<i32>']) {
  console.log(`${name} is ${types.get(name) ? 'registered' : 'unknown'}`);
}
// #endregion

console.log('');
outline(type, 'potion');
