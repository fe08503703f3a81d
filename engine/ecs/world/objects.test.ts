import { expect, it } from 'vitest';
import { ChildOf, component, f32, mut, object, resource, vec2, World } from '../index.ts';

it('gives each entity its own copy of the data in a requirement', () => {
  const Bag = component('Bag', { items: object((): string[] => []) });
  const Hero = component('Hero', undefined, { requires: [Bag({ items: ['map'] })] });
  const world = new World();
  const [a, b] = world.spawnBatch([Hero, Hero]);
  world.get(a, mut(Bag))?.items.push('key');
  expect(world.get(a, Bag)?.items).toEqual(['map', 'key']);
  expect(world.get(b, Bag)?.items).toEqual(['map']);
});

it('changes nothing when a default cannot be made', () => {
  const Broken = component(
    'Broken',
    object((): number => {
      throw new Error('no default');
    }),
  );
  const Needy = component('Needy', undefined, { requires: [Broken] });
  const world = new World();
  const parent = world.spawn();
  expect(() => world.spawn(Broken, ChildOf(parent))).toThrow('no default');
  expect(() => world.insert(parent, Needy)).toThrow('no default');
  expect(world.tables()).toEqual([{ domain: 'main', components: [], entities: [parent] }]);

  world.insert(parent, Broken(1));
  world.insert(parent, Needy);
  expect(world.get(parent, Broken)?.value).toBe(1);
});

it('makes a value from a lent view, and explains why one cannot be spread', () => {
  const Body = component('Body', { mass: f32(), at: vec2() });
  const world = new World();
  world.spawn(Body({ mass: 2, at: { x: 3, y: 4 } }));
  const values: ReturnType<typeof Body>[] = [];
  world.query(Body).each((body) => values.push(Body(body)));
  const copy = world.get(world.spawn(values), Body);
  expect([copy?.mass, copy?.at.y]).toEqual([2, 4]);
  expect(() => world.query(Body).each((body) => Body({ ...body }))).toThrow('cannot be spread');
});

it('asks for a schema when a resource is given a lone field', () => {
  expect(() => resource('Score', f32() as never)).toThrow('Score needs a schema');
});
