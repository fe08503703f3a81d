import { expect, it } from 'vitest';
import { ChildOf, component, Disabled, Name, World } from '../../../../engine/headless.ts';
import { EntityList } from './entity-list.ts';

const Bird = component('Bird');

function family() {
  const world = new World();
  const spawn = (name, ...rest) => world.spawn(Name(name), ...rest);
  const hen = spawn('hen', Bird);
  const fox = spawn('fox', Disabled);
  const chick = spawn('chick', Bird, ChildOf(hen));
  const worm = spawn('worm', ChildOf(chick));
  spawn('egg', ChildOf(hen));
  const list = new EntityList(world);
  const outline = (filter, expanded = [], first = 0, count = 10) => {
    list.update(filter, expanded);
    return list
      .rows(first, count)
      .map(({ depth, label }) => '-'.repeat(depth) + label.split(' ')[0]);
  };
  return { world, list, outline, hen, fox, chick, worm };
}

it('lists roots, disabled ones too, and the children of those that are expanded', () => {
  const { list, outline, hen, chick, worm } = family();
  expect(outline('')).toEqual(['hen', 'fox']);
  expect(outline('', [chick])).toEqual(['hen', 'fox']);
  expect(outline('', [hen, chick])).toEqual(['hen', '-chick', '--worm', '-egg', 'fox']);
  expect([list.total, list.indexOf(worm)]).toEqual([5, 2]);
  expect(outline('', [hen, chick], 2, 2)).toEqual(['--worm', '-egg']);
});

it('filters by name or component at any depth, and lists each match once', () => {
  const { outline } = family();
  expect(outline(' BIRD ')).toEqual(['hen', 'chick']);
  expect(outline('ch')).toEqual(['hen', 'chick', 'worm', 'egg']);
  expect(outline('fox')).toEqual(['fox']);
});

it('holds its order while entities change tables, and follows spawns and despawns', () => {
  const { world, outline, hen, fox } = family();
  outline('');
  world.remove(hen, Bird);
  expect(outline('')).toEqual(['hen', 'fox']);
  world.despawn(fox);
  world.spawn(Name('owl'));
  expect(outline('', [fox])).toEqual(['hen', 'owl']);
});
