import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { arbitraryFields, flat } from '../../tests/support/arbitrary-fields.ts';
import {
  changed,
  component,
  enumOf,
  f32,
  i32,
  listOf,
  mapOf,
  maybe,
  mut,
  object,
  oneOf,
  recursive,
  reflect,
  resource,
  setOf,
  str,
  struct,
  tupleOf,
  u8,
  Vec3,
  vec3,
  World,
} from '../headless.ts';

const Item = struct('shop.Item', { name: str(), value: u8(1) });
const Order = enumOf('Order', { wait: {}, walk: { to: vec3(), pace: f32(2) } });
const Bag = component('Bag', {
  at: vec3(),
  items: listOf(Item),
  prices: mapOf(str(), i32()),
  grid: mapOf(tupleOf(i32(), i32()), Item),
  tags: setOf(str()),
  order: Order,
  pet: maybe(Item),
});
const type = reflect(Bag);
const bag = () =>
  type.deserialize({
    items: [{ name: 'axe' }],
    prices: { 'iron ore': 3, tin: 2 },
    grid: [[[1, 2], { value: 7 }]],
    tags: ['old'],
  });

it('round-trips, clones and replaces random values of random types', async () => {
  const cases = arbitraryFields().chain(({ field, values }) =>
    fc.tuple(fc.constant(reflect(field)), values, values),
  );
  const property = fc.property(cases, ([own, value, other]) => {
    const back = own.deserialize(JSON.parse(JSON.stringify(own.serialize(value))));
    const rounded = (data) =>
      JSON.stringify([flat(data)], (_, item) =>
        typeof item === 'number' ? String(Math.fround(item)) : item,
      );
    expect(rounded(back)).toBe(rounded(value));
    expect(own.serialize(back)).toEqual(own.serialize(value));
    expect(own.equals(back, value)).toBe(true);
    expect(flat(own.clone(value))).toEqual(flat(value));
    expect(flat(own.replace(own.clone(other), value))).toEqual(flat(value));
    expect(own.equals(own.patch(own.create(), value), value)).toBe(true);
    if (rounded(value).length !== rounded(other).length)
      expect(own.equals(value, other)).toBe(false);
    expect(own.debug(value)).toBeTypeOf('string');
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

it('describes what a type is made of', () => {
  expect([type.kind, type.component, type.fields.get('at').fields.size]).toEqual([
    'struct',
    Bag,
    3,
  ]);
  const grid = type.fields.get('grid');
  expect([grid.name, grid.shortName, grid.key.kind, grid.item]).toEqual([
    'Map<[i32, i32], shop.Item>',
    'Map<[i32, i32], Item>',
    'tuple',
    reflect(Item),
  ]);
  expect([...reflect(Order).variants].map(([kind, fields]) => [kind, fields.size])).toEqual([
    ['wait', 0],
    ['walk', 2],
  ]);
  expect([...reflect(oneOf('a', 'b')).variants.keys()]).toEqual(['a', 'b']);
  expect(() => reflect(resource('Dice', () => 4))).toThrow(/Dice has no schema/);
  expect(() => listOf(f32)).toThrow(/fields such as f32\(\)/);
  const Loop = struct('Loop', { next: recursive(() => Loop) });
  expect(() => reflect(Loop).create()).toThrow(/Loop always holds itself/);
});

it('reads and writes by path', () => {
  const value = bag();
  const paths = [
    'items[0].value',
    '.items.0.name',
    'prices["iron ore"]',
    "prices['tin']",
    'prices.tin',
    'grid[[1, 2]].value',
    'order.kind',
    'at.y',
  ];
  expect(paths.map((path) => type.get(value, path))).toEqual([1, 'axe', 3, 2, 2, 7, 'wait', 0]);
  const edits = {
    'items[0].value': 9,
    'items[1]': { name: 'saw', value: 2 },
    'prices["a]b"]': 4,
    'at.y': 5,
    order: { kind: 'walk', to: Vec3.ZERO, pace: 1 },
    'order.to.x': 3,
  };
  for (const edit of Object.entries(edits)) expect(type.set(value, ...edit)).toBe(value);
  expect([
    value.items.map((item) => item.value),
    value.prices.get('a]b'),
    value.at.y,
    value.order.to.x,
    Vec3.ZERO.x,
  ]).toEqual([[9, 2], 4, 5, 3, 0]);
  expect(type.typeAt(value, 'items[1].value').kind).toBe('u8');
  expect(() => type.set(value, 'items[0].value', 300)).toThrow(
    'Bag.items[0].value: expected a whole number from 0 to 255, but got 300.',
  );
});

it.each([
  ['items[4].value', '     ^^^', /only the indices 0 to 0/],
  ['items[0].valeu', '         ^^^^^', /no field 'valeu'. The fields are name, value/],
  ['prices.gold', '       ^^^^', /no key "gold"/],
  ['pet.name', '    ^^^^', /Item before it is undefined/],
  ['at.x.y', '     ^', /f32 has no members/],
  ['order.to', '      ^^', /no field 'to'/],
  ['items[0', '     ^^', /expected an index/],
  ['items..a', '     ^', /expected .name/],
  ['__proto__.a', '^^^^^^^^^', /no field '__proto__'/],
  ['items.length', '      ^^^^^^', /indices/],
])('points at the bad step of %s', (path, pointer, reason) => {
  expect(() => type.get(bag(), path)).toThrow(reason);
  expect(() => type.get(bag(), path)).toThrow(
    new RegExp(`\\n  ${pointer.replaceAll('^', '\\^')}$`),
  );
});

it('compares keys by value and maps in any order', () => {
  const { grid } = bag();
  grid.set([1, 2], { name: 'new', value: 1 });
  expect([
    grid.size,
    grid.get([1, 2]).name,
    grid.has([2, 1]),
    grid.delete([1, 2]),
    grid.size,
  ]).toEqual([1, 'new', false, true, 0]);
  const corners = reflect(setOf(vec3()))
    .create()
    .add(new Vec3(1, 2, 3))
    .add(new Vec3(1, 2, 3));
  expect([corners.size, corners.has(new Vec3(1, 2, 3))]).toEqual([1, true]);
  const prices = type.fields.get('prices');
  const of = (record) => new Map(Object.entries(record));
  expect(
    [of({ b: 2, a: 1 }), of({ a: 2, b: 1 }), of({ a: 1 })].map((other) =>
      prices.equals(of({ a: 1, b: 2 }), other),
    ),
  ).toEqual([true, false, false]);
  expect(() =>
    type.deserialize({
      grid: [
        [[1, 2], {}],
        [[1, 2], {}],
      ],
    }),
  ).toThrow(/Bag.grid: it has the same key/);
});

it('merges a patch, where replacing drops what is surplus', () => {
  const value = bag();
  type.patch(value, {
    prices: { tin: 5, gold: 9 },
    grid: new Map([[[1, 2], { name: 'pit' }]]),
    items: [{ value: 2 }, {}],
    tags: new Set(['new']),
    at: { z: 1 },
    order: { kind: 'walk' },
    pet: { name: 'cat' },
  });
  type.patch(value, { order: { to: { x: 1 } } });
  expect(type.serialize(value)).toEqual({
    at: [0, 0, 1],
    items: [
      { name: 'axe', value: 2 },
      { name: '', value: 1 },
    ],
    prices: { 'iron ore': 3, tin: 5, gold: 9 },
    grid: [[[1, 2], { name: 'pit', value: 7 }]],
    tags: ['old', 'new'],
    order: { kind: 'walk', to: [1, 0, 0], pace: 2 },
    pet: { name: 'cat', value: 1 },
  });
  const before = type.clone(value);
  expect(() => type.patch(value, { prices: { tin: 0 }, items: [{ value: 'x' }] })).toThrow(
    /Bag.items\[0\].value: expected/,
  );
  expect(flat(value)).toEqual(flat(before));
  const { prices } = value;
  type.fields.get('prices').replace(prices, new Map([['tin', 1]]));
  expect([...prices]).toEqual([['tin', 1]]);
});

it('takes __proto__ as only a key', () => {
  const Nest = reflect(mapOf(str(), mapOf(str(), i32())));
  const text = '{"__proto__":{"polluted":1}}';
  const [read, patched, set] = [
    Nest.deserialize(JSON.parse(text)),
    Nest.patch(Nest.create(), JSON.parse(text)),
    Nest.set(Nest.create(), '__proto__', new Map()),
  ];
  Nest.set(set, '__proto__.polluted', 1);
  expect([read, patched, set].map((value) => JSON.stringify(Nest.serialize(value)))).toEqual([
    text,
    text,
    text,
  ]);
  expect(() => type.deserialize(JSON.parse(text))).toThrow(/no field '__proto__'/);
  expect(() => type.patch(bag(), JSON.parse(text))).toThrow(/no field '__proto__'/);
  expect(() => reflect(Order).deserialize({ kind: '__proto__' })).toThrow(
    /one of 'wait', 'walk' as its kind/,
  );
  expect({}.polluted).toBeUndefined();
});

it('works on views, which count as changed, and gives each entity its own data', () => {
  const world = new World();
  const value = Bag({ items: [{ name: 'axe', value: 1 }] });
  const [first, second] = [world.spawn(value), world.spawn(value)];
  const edited = world.query(changed(Bag));
  edited.each(() => {});
  type.set(world.get(first, mut(Bag)), 'items[0].value', 5);
  expect([[...edited].flat(), type.get(world.get(second, Bag), 'items[0].value')]).toEqual([
    [first],
    1,
  ]);
  const copy = world.clone(first);
  world.get(first, mut(Bag)).grid.set([0, 0], reflect(Item).create());
  expect([world.get(copy, Bag).grid.size, world.get(copy, Bag).items[0].value]).toEqual([0, 5]);
  expect(() => type.patch(world.get(first, Bag), { at: { x: 1 } })).toThrow(/Ask for mut\(Bag\)/);
  expect(() => Bag({ items: [{ name: 1, value: 1 }] })).toThrow(
    /Bag.items must be of type List<shop.Item> \(at \[0\].name, expected a string/,
  );
  expect(world.componentsOf(first)).toEqual([Bag]);
});

it('prints for people', () => {
  expect(type.debug(bag())).toBe(`Bag {
  at: Vec3(0, 0, 0),
  items: [Item { name: "axe", value: 1 }],
  prices: Map { "iron ore" => 3, "tin" => 2 },
  grid: Map { [1, 2] => Item { name: "", value: 7 } },
  tags: Set { "old" },
  order: Order.wait,
  pet: undefined,
}`);
  const Box = reflect(component('Box', { inside: object(() => new Date(0)), weight: f32(0.1) }));
  expect(Box.debug(Box.create())).toBe('Box { inside: <an instance of Date>, weight: 0.1 }');
  expect(() => Box.serialize(Box.create())).toThrow(/Box.inside: it is an opaque object/);
});
