import { expect, it } from 'vitest';
import { ChildOf, Children, mut, relationship, World } from '../../headless.ts';

const childrenOf = (world, entity) => world.get(entity, Children)?.entities;

it('keeps Children in step with ChildOf', () => {
  const world = new World();
  const [a, b] = [world.spawn(), world.spawn()];
  const [x, y] = [world.spawn(ChildOf(a)), world.spawn(ChildOf(a))];
  expect(childrenOf(world, a)).toEqual([x, y]);
  world.insert(x, ChildOf(b));
  expect([childrenOf(world, a), childrenOf(world, b)]).toEqual([[y], [x]]);
  expect(world.get(x, ChildOf).target).toBe(b);
  world.remove(x, ChildOf);
  world.despawn(y);
  expect([childrenOf(world, a), childrenOf(world, b)]).toEqual([undefined, undefined]);
});

it('sets children free when Children is removed', () => {
  const world = new World();
  const parent = world.spawn();
  const child = world.spawn(ChildOf(parent));
  world.remove(parent, Children);
  world.despawn(parent);
  expect([world.isAlive(child), world.has(child, ChildOf)]).toEqual([true, false]);
});

it('despawns a chain 100,000 deep', () => {
  const world = new World();
  const root = world.spawn();
  let last = root;
  for (let depth = 0; depth < 100_000; depth++) last = world.spawn(ChildOf(last));
  world.despawn(root);
  expect(world.entityCount).toBe(0);
});

it('refuses cycles, dead parents and edits, and changes nothing', () => {
  const world = new World();
  const root = world.spawn();
  const leaf = world.spawn(ChildOf(world.spawn(ChildOf(root))));
  const dead = world.spawn();
  world.despawn(dead);
  expect(() => world.insert(root, ChildOf(leaf))).toThrow(/cycle/);
  expect(() => world.insert(leaf, ChildOf(leaf))).toThrow(/cycle/);
  expect(() => world.spawn(ChildOf(dead))).toThrow(/not alive/);
  expect(() => world.spawn(ChildOf)).toThrow(/needs a target/);
  expect(() => world.spawn(Children)).toThrow(/Insert ChildOf instead/);
  expect(() => mut(ChildOf)).toThrow(/immutable/);
  expect([world.entityCount, world.has(root, ChildOf)]).toEqual([3, false]);
});

it('drops a custom link with its target, or cascades round a circle', () => {
  const [Likes, LikedBy] = relationship('Likes', 'LikedBy');
  const [BoundTo] = relationship('BoundTo', 'Binds', { cascade: true });
  const world = new World();
  const [a, b, fan] = world.spawnBatch([[], [], []]);
  world.insertBatch([
    [a, [BoundTo(b), Likes(a)]],
    [b, BoundTo(a)],
    [fan, Likes(a)],
  ]);
  expect(world.get(a, LikedBy).entities).toEqual([a, fan]);
  world.despawn(b);
  expect([world.isAlive(a), world.isAlive(fan), world.has(fan, Likes)]).toEqual([
    false,
    true,
    false,
  ]);
});
