import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { added, changed, component, i32, mut, without, World } from '../../headless.ts';
import { LAST_TICK } from '../change/clock.ts';

const types = [0, 1, 2].map((index) => component(`T${index}`, { n: i32() }));
const operations = fc.array(
  fc.record({
    kind: fc.constantFrom(
      'spawn',
      'spawn',
      'insert',
      'insert',
      'remove',
      'despawn',
      'write',
      'each',
      'chunks',
      'read',
      'wrap',
    ),
    pick: fc.nat(),
    type: fc.nat(2),
    n: fc.integer({ min: -99, max: 99 }),
  }),
  { maxLength: 150, size: 'max' },
);
const sorted = (entities) => [...entities].sort((a, b) => a - b);

it('agrees with a Map of Maps about values, matches and changes', () => {
  const property = fc.property(operations, (steps) => {
    const world = new World();
    const model = new Map();
    const readers = types.map((type) => ({
      changed: { query: world.query(changed(type)), news: new Set() },
      added: { query: world.query(added(type)), news: new Set() },
    }));
    const set = (entity, type, n) => {
      if (!model.get(entity).has(type)) readers[type].added.news.add(entity);
      readers[type].changed.news.add(entity);
      model.get(entity).set(type, n);
    };
    const having = (type) => [...model.keys()].filter((entity) => model.get(entity).has(type));

    for (const { kind, pick, type, n } of steps) {
      const Type = types[type];
      const entity = [...model.keys()][pick % model.size];
      if (kind === 'spawn') {
        const spawned = world.spawn(Type({ n }));
        model.set(spawned, new Map());
        set(spawned, type, n);
      } else if (kind === 'each') {
        world.query(mut(Type)).each((value) => value.n % 2 && (value.n = n));
        for (const odd of having(type)) if (model.get(odd).get(type) % 2) set(odd, type, n);
      } else if (kind === 'chunks') {
        for (const [columns] of world.query(mut(Type)).chunks()) columns.n.fill(n);
        for (const holder of having(type)) set(holder, type, n);
      } else if (kind === 'wrap') {
        world.storage.clock.tick = LAST_TICK - 1;
      } else if (kind === 'read') {
        const { query, news } = readers[type][pick % 2 ? 'changed' : 'added'];
        const seen = [...query].map(([match]) => match);
        expect(sorted(seen)).toEqual(sorted(having(type).filter((holder) => news.has(holder))));
        news.clear();
      } else if (entity === undefined) {
        continue;
      } else if (kind === 'insert') {
        world.insert(entity, Type({ n }));
        set(entity, type, n);
      } else if (kind === 'remove') {
        world.remove(entity, Type);
        model.get(entity).delete(type);
      } else if (kind === 'despawn') {
        world.despawn(entity);
        model.delete(entity);
      } else if (model.get(entity).has(type)) {
        world.get(entity, mut(Type)).n = n;
        set(entity, type, n);
      }
    }

    types.forEach((Type, type) => {
      const found = new Map([...world.query(Type)].map(([value, entity]) => [entity, value.n]));
      expect(found).toEqual(
        new Map(having(type).map((entity) => [entity, model.get(entity).get(type)])),
      );
      expect(world.query(without(Type)).count).toBe(model.size - found.size);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
