import { expect, it } from 'vitest';
import { ChildOf, component, i32, mut, World } from '../../headless.ts';

function logging(log, options = {}) {
  const names = ['onAdd', 'onInsert', 'onReplace', 'onRemove'];
  const hooks = names.map((name) => [name, ({ value }) => log.push(`${name} ${value.n}`)]);
  return component('Logged', { n: i32() }, { ...options, ...Object.fromEntries(hooks) });
}

it.each([{}, { storage: 'sparse' }, { immutable: true }])('fires in order, with %o', (options) => {
  const log = [];
  const Logged = logging(log, options);
  const world = new World();
  const entity = world.spawn(Logged({ n: 1 }));
  expect(log.splice(0)).toEqual(['onAdd 1', 'onInsert 1']);
  world.insert(entity, Logged({ n: 2 }));
  world.insertIfNew(entity, Logged({ n: 9 }));
  expect(log.splice(0)).toEqual(['onReplace 1', 'onInsert 2']);
  world.remove(entity, Logged);
  expect(log.splice(0)).toEqual(['onReplace 2', 'onRemove 2']);
  world.insert(entity, component('Needy', {}, { requires: [Logged({ n: 3 })] }));
  world.despawn(entity);
  expect(log).toEqual(['onAdd 3', 'onInsert 3', 'onReplace 3', 'onRemove 3']);
});

it('despawns nothing twice when a world with cascades is cleared', () => {
  const log = [];
  const Logged = logging(log);
  const world = new World();
  const entities = [0, 1, 2, 3].map((n) => world.spawn(Logged({ n })));
  for (const [child, parent] of [
    [0, 2],
    [3, 2],
    [2, 1],
  ])
    world.insert(entities[child], ChildOf(entities[parent]));
  world.clearEntities();
  expect(log.filter((line) => line.startsWith('onRemove')).sort()).toEqual(
    [0, 1, 2, 3].map((n) => `onRemove ${n}`),
  );
  expect(world.entityCount).toBe(0);
});

it('applies a hook’s commands straight after, however long the chain', () => {
  const Fuse = component(
    'Fuse',
    { left: i32() },
    {
      onAdd: ({ value, commands }) =>
        value.left > 0 && commands.spawn(Fuse({ left: value.left - 1 })),
    },
  );
  const world = new World();
  world.spawn(Fuse({ left: 30_000 }));
  expect(world.entityCount).toBe(30_001);
});

it('finishes the change when a hook throws, then names the hook', () => {
  const Rash = component('Rash', {}, { onRemove: ({ world, entity }) => world.despawn(entity) });
  const world = new World();
  const entity = world.spawn(Rash);
  expect(() => world.remove(entity, Rash)).toThrow(
    /onRemove hook of Rash failed: .*inside a hook.*commands.despawn/,
  );
  expect([world.isAlive(entity), world.has(entity, Rash)]).toEqual([true, false]);
});

it.each([
  [() => mut(component('Fixed', { n: i32() }, { immutable: true })), /Fixed is immutable/],
  [() => component('Typo', {}, { onAdded() {} }), /cannot take onAdded/],
  [() => component('Both', {}, { storage: 'sparse', domain: 'a' }), /only a table has a domain/],
  [() => component('Orphan', {}, { requires: [ChildOf] }), /cannot require ChildOf/],
])('explains a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
