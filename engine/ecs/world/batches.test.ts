import { expect, it } from 'vitest';
import { ChildOf, Children, component, type Entity, f32, World } from '../index.ts';

const Size = component('Size', f32());
const Faulty = component('Faulty', undefined, {
  onAdd() {
    throw new Error('on add');
  },
});

it('spawns none of a batch that has a dead parent in it', () => {
  const world = new World();
  const gone = world.spawn();
  world.despawn(gone);
  expect(() => world.spawnBatch([Faulty, ChildOf(gone)])).toThrow('is not alive');
  expect(world.entityCount).toBe(0);
});

it('takes back a batch that runs into a limit', () => {
  const world = new World();
  const { entities } = world.storage;
  const reserve = entities.reserve.bind(entities);
  let left = 2;
  entities.reserve = () => {
    if (left-- === 0) throw new RangeError('full');
    return reserve();
  };
  expect(() => world.spawnBatch([Size, Size, Size])).toThrow('full');
  expect(world.entityCount).toBe(0);
});

it('finishes a batch, a removal or a clone before it throws what a hook threw', () => {
  let armed = true;
  const fail = () => {
    if (!armed) return;
    armed = false;
    throw new Error('once');
  };
  const Trap = component('Trap', undefined, { onInsert: fail, onRemove: fail });
  const world = new World();
  const failsOnce = (change: () => unknown) => {
    armed = true;
    expect(change).toThrow('hook of Trap failed: once');
  };

  failsOnce(() => world.spawnBatch([Trap, Trap]));
  const [a, b] = [...world.query(Trap)].map(([, entity]) => entity);
  expect(world.entityCount).toBe(2);

  failsOnce(() => world.insertBatch([a, b].map((entity) => [entity, [Trap, Size]])));
  expect(world.query(Size).count).toBe(2);

  world.insert(b, ChildOf(a));
  failsOnce(() => world.clone(a, { children: true }));
  expect(world.query(Children).count).toBe(2);

  failsOnce(() => world.remove(a, Trap, Size));
  expect(world.has(a, Size)).toBe(false);
});

it('holds back the commands of hooks until a batch is complete', () => {
  const world = new World();
  const [a, b] = world.spawnBatch([[], []]);
  const Bomb = component('Bomb', undefined, {
    onAdd: ({ entity, commands }) => void (entity === a && commands.despawn(b)),
  });
  world.insertBatch([a, b].map((entity) => [entity, Bomb]));
  expect([world.has(a, Bomb), world.isAlive(b)]).toEqual([true, false]);
});

it('clones a whole family before the commands of its hooks change it', () => {
  const world = new World();
  let original: Entity | undefined = undefined;
  const Lamp = component('Lamp', undefined, { toggleable: true });
  const Heir = component('Heir', undefined, {
    onAdd({ entity, commands }) {
      if (!original) return;
      commands.despawn(original);
      commands.setEnabled(entity, Lamp, true);
    },
  });
  const parent = world.spawn(Heir, Lamp);
  world.setEnabled(parent, Lamp, false);
  world.spawn(ChildOf(parent), Size(3));
  original = parent;

  const clone = world.clone(parent, { children: true });
  const children = world.get(clone, Children)?.entities;
  expect(children?.map((child) => world.get(child, Size)?.value)).toEqual([3]);
  expect(world.isEnabled(clone, Lamp)).toBe(true);
});

it('refuses a batch inside a hook, and still throws that when the change is done', () => {
  const Greedy = component('Greedy', undefined, { onAdd: ({ world }) => world.spawnBatch([Size]) });
  expect(() => new World().spawn(Greedy)).toThrow('Cannot spawn inside a hook');
});
