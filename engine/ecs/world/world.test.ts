import { describe, expect, it } from 'vitest';
import {
  bool,
  component,
  entityRef,
  f32,
  f64,
  i32,
  mut,
  object,
  str,
  u8,
  u32,
  vec3,
  World,
} from '../../headless.ts';
import { Vec3 } from '../../math/index.ts';

const Position = component('Position', { x: f32(), y: f32(2) });
const Tag = component('Tag');

describe('entities', () => {
  it('spawns, inserts, removes and despawns', () => {
    const world = new World();
    const entity = world.spawn(Position({ x: 1 }));
    world.insert(entity, Tag);
    expect(world.get(entity, Position)).toMatchObject({ x: 1, y: 2 });
    world.remove(entity, Position);
    expect([world.has(entity, Position), world.has(entity, Tag)]).toEqual([false, true]);
    expect(world.get(entity, Position)).toBeUndefined();
    expect([world.despawn(entity), world.despawn(entity)]).toEqual([true, false]);
    expect(() => world.insert(entity, Tag)).toThrow(/Cannot insert Tag: entity 1v0 is not alive/);
  });

  it('keeps a despawned id dead while its slot is reused millions of times', () => {
    const world = new World();
    const first = world.spawn(Position);
    world.despawn(first);
    const value = Position({ x: 5 });
    let revivals = 0;
    for (let round = 0; round < 3_000_000; round++) {
      const next = world.spawn(value);
      if (world.isAlive(first) || world.has(first, Position)) revivals++;
      world.despawn(next);
    }
    expect(revivals).toBe(0);
    expect(world.get(first, Position)).toBeUndefined();
  });

  it('does all of a batch or none', () => {
    const world = new World();
    expect(() => world.spawnBatch([Tag, 'junk'])).toThrow(/'junk'/);
    const [alive, dead] = world.spawnBatch([Tag, Tag]);
    world.despawn(dead);
    expect(() =>
      world.insertBatch([
        [alive, Position],
        [dead, Position],
      ]),
    ).toThrow(/not alive/);
    expect([world.entityCount, world.has(alive, Position)]).toEqual([1, false]);
  });

  it('treats anything that is not a living id as dead', () => {
    const world = new World();
    world.spawn();
    for (const junk of [0, -1, 1.5, NaN, undefined, '1']) expect(world.isAlive(junk)).toBe(false);
  });

  it('clears entities and keeps their ids dead', () => {
    const world = new World();
    const old = [world.spawn(), world.spawn(Tag), world.spawn(Position, Tag)];
    world.clearEntities();
    old.forEach(() => world.spawn(Tag));
    expect(world.entityCount).toBe(3);
    expect(old.filter((entity) => world.isAlive(entity))).toEqual([]);
  });
});

describe('components', () => {
  it('stores every kind of field', () => {
    const All = component('All', {
      a: f32(),
      b: f64(),
      c: i32(),
      d: u32(),
      e: u8(),
      f: bool(),
      g: entityRef(),
      h: str('?'),
      i: vec3(),
      'odd name': object(() => []),
    });
    const world = new World();
    const other = world.spawn();
    const given = {
      a: 0.5,
      b: 0.1,
      c: -3,
      d: 2 ** 32 - 1,
      e: 255,
      f: true,
      g: other,
      h: 'hi',
      i: new Vec3(1, 2, 3),
      'odd name': [1],
    };
    const entity = world.spawn(All(given));
    world.insert(entity, Tag);
    expect(JSON.stringify(world.get(entity, All))).toBe(JSON.stringify(given));
    expect(world.get(world.spawn(All), All)).toMatchObject({ f: false, g: undefined, h: '?' });
  });

  it('makes a fresh object default for each entity, and copies a value when it is made', () => {
    const Bag = component('Bag', { items: object(() => []), at: vec3() });
    const world = new World();
    const at = new Vec3(1, 1, 1);
    const value = Bag({ at });
    at.x = 9;
    const [a, b] = [world.spawn(value), world.spawn(value)];
    world.get(a, mut(Bag)).items.push('key');
    expect(world.get(b, Bag)).toMatchObject({ items: [], at: { x: 1 } });
  });

  it('takes a lone field directly', () => {
    const Name = component('Name', str());
    const world = new World();
    expect(world.get(world.spawn(Name('Ada')), Name).value).toBe('Ada');
  });

  it('flattens nested bundles, and the last value of a type wins', () => {
    const world = new World();
    const entity = world.spawn([Position({ x: 1 }), [Tag, [Position({ x: 7 })]]]);
    expect([world.has(entity, Tag), world.get(entity, Position).x]).toEqual([true, 7]);
  });

  it('adds requirements transitively: explicit, then present, then nearest', () => {
    const Far = component('Far', {}, { requires: [Position({ x: 3 }), Tag] });
    const Near = component('Near', {}, { requires: [Far, Position({ x: 2 })] });
    const world = new World();
    const x = (entity) => world.get(entity, Position).x;
    const present = world.spawn(Position({ x: 9 }));
    world.insert(present, Near);
    expect(
      [world.spawn(Far), world.spawn(Near), world.spawn(Near, Position({ x: 1 })), present].map(x),
    ).toEqual([3, 2, 1, 9]);
    expect(world.has(present, Tag)).toBe(true);
  });

  it.each([
    [() => Position({ z: 1 }), /Position has no field 'z'. Its fields are x, y/],
    [() => Position({ x: '1' }), /Position.x must be a number, but got '1'/],
    [() => Position(4), /Write Position\(\{ x: … \}\)/],
    [() => component('Bad', { x: 0 }), /Bad.x is 0, not a field/],
    [() => component('Bad', { x: f32 }), /Bad.x is f32, not a field/],
    [() => component('Bad', { constructor: f32() }), /Rename the field/],
    [() => component({ x: f32() }), /first argument is a name/],
    [() => new World().spawn({ x: 1 }), /made by component\(\), but got a plain object/],
    [() => new World().has(1, Position()), /Write Position, not Position\(…\)/],
  ])('explains a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
});

describe('views from get', () => {
  it('stay with their entity through moves and memory growth', () => {
    const world = new World();
    const first = world.spawn(Position({ x: 1 }));
    const second = world.spawn(Position({ x: 2 }));
    const view = world.get(second, mut(Position));
    world.despawn(first);
    for (let count = 0; count < 100_000; count++) world.spawn(Position({ x: -1 }));
    world.insert(second, Tag);
    view.x += 10;
    expect(world.get(second, Position).x).toBe(12);
    expect(world.storage.heap.memory().buffer).toBe(world.storage.heap.buffer);
  });

  it('say so when their entity or component is gone', () => {
    const world = new World();
    const entity = world.spawn(Position);
    const view = world.get(entity, Position);
    world.remove(entity, Position);
    expect(() => view.x).toThrow(/Position of entity 1v0, which has lost it/);
    world.despawn(entity);
    world.spawn(Position);
    expect(() => view.x).toThrow(/was despawned/);
  });

  it('can be passed whole as a value, but not spread, which would drop their fields', () => {
    const world = new World();
    const view = world.get(world.spawn(Position({ x: 1, y: 5 })), Position);
    expect(world.get(world.spawn(Position(view)), Position).y).toBe(5);
    expect(() => Position({ ...view, x: 2 })).toThrow(/cannot be spread/);
  });

  it('refuse a write without mut', () => {
    const Place = component('Place', { at: vec3() });
    const world = new World();
    const view = world.get(world.spawn(Place), Place);
    expect(() => (view.at = Vec3.ONE)).toThrow(/Ask for mut\(Place\)/);
    expect(() => (view.at.x = 1)).toThrow(/Ask for mut\(Place\)/);
  });
});
