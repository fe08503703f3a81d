import { expect, it } from 'vitest';
import {
  changed,
  ChildOf,
  Children,
  Commands,
  component,
  Disabled,
  entityRef,
  f32,
  having,
  listOf,
  mut,
  object,
  Random,
  relationship,
  system,
  World,
} from '../../headless.ts';

const Size = component('Size', f32());
const Bag = component(
  'Bag',
  object(() => ({})),
);

it('copies plain data deeply, and shares instances of classes', () => {
  const world = new World();
  const contents = { list: [[1]], map: new Map([['a', [2]]]), dice: new Random() };
  contents.self = contents;
  const copy = world.get(world.clone(world.spawn(Bag(contents))), Bag).value;
  expect(copy).toEqual(contents);
  expect([copy.list[0] === contents.list[0], copy.map.get('a') === contents.map.get('a')]).toEqual([
    false,
    false,
  ]);
  expect([copy.dice === contents.dice, copy.self === copy]).toEqual([true, true]);
});

it('obeys allow and deny lists', () => {
  const world = new World();
  const source = world.spawn(Size(3), Bag);
  const parts = (options) =>
    [Size, Bag].map((type) => world.has(world.clone(source, options), type));
  expect([{ allow: [Size] }, { deny: [Size] }, { allow: [Size], deny: [Size] }].map(parts)).toEqual(
    [
      [true, false],
      [false, true],
      [false, false],
    ],
  );
});

it('makes a sibling, with descendants only when asked', () => {
  const world = new World();
  const root = world.spawn();
  const arm = world.spawn(ChildOf(root));
  const hand = world.spawn(ChildOf(arm), Size(2));
  const bare = world.clone(arm);
  const whole = world.runSystem(
    system('copy', { commands: Commands }, ({ commands }) =>
      commands.clone(arm, { children: true }),
    ),
  );
  const childrenOf = (entity) => world.get(entity, Children)?.entities;
  expect([root, arm, bare].map(childrenOf)).toEqual([[arm, bare, whole], [hand], undefined]);
  expect(
    childrenOf(whole).map((entity) => [entity === hand, world.get(entity, Size).value]),
  ).toEqual([[false, 2]]);
});

it('hides a disabled entity from queries that do not mention it, and loses none of its changes', () => {
  const world = new World();
  const entity = world.spawn(Size(1), Disabled);
  const news = world.query(changed(Size));
  world.get(entity, mut(Size)).value = 2;
  expect([
    [...news],
    world.query(Size).get(entity),
    world.query(Size, having(Disabled)).count,
  ]).toEqual([[], undefined, 1]);
  world.remove(entity, Disabled);
  expect([[...news], [...news]]).toEqual([[[entity]], []]);
});

it("points a family's clones at each other, and leaves other references", () => {
  const [Follows] = relationship('Follows', 'FollowedBy');
  const Knows = component('Knows', { best: entityRef(), all: listOf(entityRef()) });
  const world = new World();
  const [stranger, parent] = [world.spawn(), world.spawn()];
  const child = world.spawn(ChildOf(parent), Knows({ best: parent }));
  world.insert(parent, Follows(child), Knows({ best: stranger, all: [child, stranger] }));
  const copy = world.clone(parent, { children: true });
  const [young] = world.get(copy, Children).entities;
  expect([world.get(copy, Follows).target, world.get(young, Knows).best]).toEqual([young, copy]);
  expect(world.get(copy, Knows).toJSON()).toEqual({ best: stranger, all: [young, stranger] });
});
