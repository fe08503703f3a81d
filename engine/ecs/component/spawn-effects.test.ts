import { expect, it } from 'vitest';
import {
  Children,
  children,
  Commands,
  component,
  event,
  Name,
  observedBy,
  on,
  system,
  World,
} from '../index.ts';

const treeOf = (world, entity) => [
  world.get(entity, Name)?.value,
  ...(world.get(entity, Children)?.entities.map((child) => treeOf(world, child)) ?? []),
];

it('spawns a tree in order, by the world or by commands, and adds up several lists', () => {
  const world = new World();
  const ship = [Name('ship'), children(Name('a'), [Name('b'), children(Name('c'))])];
  const first = world.spawn(ship, children(Name('d')));
  expect(treeOf(world, first)).toEqual(['ship', ['a'], ['b', ['c']], ['d']]);
  const spawn = system('spawn', { commands: Commands }, ({ commands }) => commands.spawn(ship));
  const second = world.runSystem(spawn);
  world.insert(second, children(Name('e')));
  expect(treeOf(world, second)).toEqual(['ship', ['a'], ['b', ['c']], ['e']]);
  expect(world.componentsOf(first).map(({ name }) => name)).toEqual(
    expect.not.arrayContaining(['SpawnEffects']),
  );
  const Crewed = component('Crewed', {}, { requires: [children(Name('cook'))] });
  expect(treeOf(world, world.spawn(Crewed))).toEqual([undefined, ['cook']]);
});

it('adds observers beside children, and refuses what is neither at once', () => {
  const [world, heard] = [new World(), []];
  const Hit = event('Hit', { bubbles: true });
  const hear = (name) => system(name, { hit: on(Hit) }, () => void heard.push(name));
  const root = world.spawn(observedBy(hear('root')), children(observedBy(hear('a'), hear('b'))));
  world.trigger(Hit, undefined, world.get(root, Children).entities[0]);
  expect(heard).toEqual(['a', 'b', 'root']);
  expect(() => observedBy(system('deaf', {}, () => {}))).toThrow(/observes nothing/);
  expect(() => children('mast')).toThrow(/component\(\)/);
});
