import { expect, it } from 'vitest';
import { component, f32, f64, having, kernel, mut, World } from '../../headless.ts';
import { SLOT_COUNT } from '../entity/entity.ts';

const Height = component('Height', { y: f32() });

it('keeps a thousand component types distinct', () => {
  const types = Array.from({ length: 1000 }, (_, n) => component('Same', { n: f32(n) }));
  const world = new World();
  const entities = types.map((type) => world.spawn(type));
  const everything = world.spawn(types);
  types.forEach((type, n) => {
    expect([...world.query(having(type))].flat()).toEqual([entities[n], everything]);
    expect(world.get(everything, type).n).toBe(n);
  });
});

it('makes and drops ten thousand worlds, each with a WebAssembly memory', () => {
  const rise = kernel(
    'rise',
    { height: mut(Height) },
    ({ height }) => (height.y = height.y.add(1)),
  );
  let total = 0;
  for (let count = 0; count < 10_000; count++) {
    const world = new World();
    const entity = world.spawn(Height);
    world.query(mut(Height)).run(rise);
    total += world.get(entity, Height).y;
  }
  expect(total).toBe(10_000);
});

it('holds a million entities, refuses one past the limit, and works on', () => {
  const world = new World();
  const entities = Array.from({ length: 1_000_000 }, (_, y) => world.spawn(Height({ y })));
  // Reserved ids count towards the limit, and cost far less to make than entities.
  for (let count = entities.length; count < SLOT_COUNT - 1; count++)
    world.storage.entities.reserve();
  expect(() => world.spawn(Height)).toThrow(/at most 16777215 entities/);
  expect([world.query(Height).count, world.get(entities[999_999], Height).y]).toEqual([
    1_000_000, 999_999,
  ]);
  world.despawn(entities[0]);
  expect(world.isAlive(world.spawn(Height))).toBe(true);
});

it('refuses data past 2 GiB, and works on', () => {
  const Wide = component('Wide', { n: f64(1) });
  const world = new World();
  const entity = world.spawn(Height({ y: 4 }));
  const { heap } = world.storage;
  const rest = 2 ** 31 - 4096 - world.memoryUsage.used;
  const ballast = heap.allocate(rest);
  expect(() => world.spawn(Wide)).toThrow(/at most 2 GiB/);
  expect(() => world.insert(entity, Wide)).toThrow(/at most 2 GiB/);
  expect([world.entityCount, world.has(entity, Wide), world.get(entity, Height).y]).toEqual([
    1,
    false,
    4,
  ]);
  heap.release(ballast, rest);
  expect(world.get(world.spawn(Wide), Wide).n).toBe(1);
});

it('compacts, so that another table can use the memory', () => {
  const Width = component('Width', { x: f32() });
  const world = new World();
  const crowd = world.spawnBatch(Array.from({ length: 100_000 }, (_, y) => Height({ y })));
  const view = world.get(crowd[777], Height);
  for (const entity of crowd) if (entity !== crowd[777]) world.despawn(entity);
  const before = world.memoryUsage;
  world.compact();
  expect(world.memoryUsage.used).toBeLessThan(1000);
  world.spawnBatch(Array(100_000).fill(Width));
  expect([view.y, world.memoryUsage.reserved]).toEqual([777, before.reserved]);
});
