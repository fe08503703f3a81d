import { describe, expect, it } from 'vitest';
import {
  added,
  changed,
  component,
  f32,
  having,
  mut,
  object,
  optional,
  or,
  query,
  removed,
  system,
  vec3,
  without,
  World,
} from '../../headless.ts';

const A = component('A', { n: f32() });
const B = component('B', { n: f32() });
const Tag = component('Tag');
const entitiesOf = (matches) => [...matches].map((row) => row.at(-1));

describe('matching', () => {
  it('stays current as archetypes appear and entities move', () => {
    const world = new World();
    const untagged = world.query(A, without(Tag));
    const entity = world.spawn(A);
    world.spawn(A, B);
    expect(untagged.count).toBe(2);
    world.insert(entity, Tag);
    expect([untagged.count, untagged.get(entity)]).toEqual([1, undefined]);
    world.remove(entity, Tag);
    expect(untagged.get(entity).at(-1)).toBe(entity);
  });

  it('passes data terms, then the entity, and nothing for filters', () => {
    const world = new World();
    const both = world.spawn(A({ n: 1 }), B({ n: 2 }), Tag);
    const one = world.spawn(A({ n: 3 }), Tag);
    const rows = [];
    world
      .query(having(Tag), A, changed(A), optional(B))
      .each((a, b, entity) => rows.push([a.n, b?.n, entity]));
    expect(rows).toEqual([
      [1, 2, both],
      [3, undefined, one],
    ]);
  });

  it('combines filters with or', () => {
    const world = new World();
    const wanted = [world.spawn(A), world.spawn(B, Tag)];
    world.spawn(B);
    expect(entitiesOf(world.query(or(having(A), having(B, Tag))))).toEqual(wanted);
  });

  it('gives a single match or says how many there are', () => {
    const world = new World();
    expect(() => world.query(A).single()).toThrow(/query\(A\) has 0/);
    world.spawn(A({ n: 4 }));
    expect(world.query(A).single()[0].n).toBe(4);
    expect(() => world.query(A, mut(A))).toThrow(/lists A twice/);
  });
});

describe('views', () => {
  it('from each cannot be used after it, even inside a later loop', () => {
    const Place = component('Place', { at: vec3() });
    const world = new World();
    world.spawn(Place);
    const places = world.query(mut(Place));
    const kept = [];
    const visit = (place) => {
      for (const old of kept)
        expect(() => old.x ?? old.at.x).toThrow(/kept after the each\(\) call/);
      kept.push(place, place.at);
    };
    places.each(visit);
    places.each(visit);
    expect(() => (kept[1].x = 1)).toThrow(/Place view was kept/);
  });

  it('from each work, expire and mark changes on a large table as it grows', () => {
    const world = new World();
    const [all, news] = [world.query(mut(A), optional(B)), world.query(changed(A))];
    let kept;
    for (const total of [1500, 40_000]) {
      while (all.count < total) for (let n = 0; n < 500; n++) world.spawn(A({ n }));
      news.each(() => {});
      all.each((a, b) => {
        kept = a;
        if (a.n === 7 && b === undefined) a.n = 7;
      });
      expect(news.count).toBe(total / 500);
      expect(() => kept.n).toThrow(/A view was kept/);
    }
  });

  it('from each keep their row when one callback recurses on a large table', () => {
    const world = new World();
    for (let n = 0; n < 600; n++) world.spawn(A({ n }));
    const all = world.query(A);
    const sum = (depth) => {
      let total = 0;
      all.each((a) => {
        const inner = depth > 0 && a.n === 3 ? sum(depth - 1) : 0;
        total += inner + a.n;
      });
      return total;
    };
    expect(sum(1)).toBe(2 * sum(0));
  });

  it.each([10, 600])('from each cannot be kept for a later row or run, among %i', (count) => {
    const world = new World();
    world.spawnBatch(Array.from({ length: count }, (_, n) => A({ n })));
    const all = world.query(A);
    let best, last;
    const kept = [];
    expect(() => all.each((a) => (best = best && best.n < a.n ? best : a))).toThrow(
      /view was kept/,
    );
    const visit = (a) => (last = a).n === 5 && kept[0]?.n;
    all.each(visit);
    kept.push(last);
    expect(() => all.each(visit)).toThrow(/view was kept/);
  });

  it('from for…of stay with their entities', () => {
    const world = new World();
    const entities = [1, 2, 3].map((n) => world.spawn(A({ n })));
    const rows = [...world.query(A)];
    world.despawn(entities[0]);
    expect([rows[1][0].n, rows[2][0].n]).toEqual([2, 3]);
  });

  it('work in nested loops over one query', () => {
    const world = new World();
    for (const n of [1, 2]) world.spawn(A({ n }));
    const all = world.query(A);
    const pairs = [];
    all.each((outer) => all.each((inner) => pairs.push(outer.n * 10 + inner.n)));
    expect(pairs).toEqual([11, 12, 21, 22]);
  });
});

describe('structural changes while walking', () => {
  it('are refused in each and chunks, and the world is usable after', () => {
    const world = new World();
    const entity = world.spawn(A);
    const all = world.query(A);
    expect(() => all.each(() => world.despawn(entity))).toThrow(/Use commands.despawn/);
    expect(() => all.each(() => world.spawn(A))).toThrow(/Use commands.spawn/);
    expect(() => {
      for (const chunk of all.chunks()) world.remove(chunk[1][0], A);
    }).toThrow(/Use commands.remove/);
    expect([world.entityCount, world.despawn(entity)]).toEqual([1, true]);
  });

  it('are allowed in for…of, which visits each original match once', () => {
    const world = new World();
    const entities = [1, 2, 3, 4].map((n) => world.spawn(A({ n })));
    const seen = [];
    for (const [, entity] of world.query(A)) {
      seen.push(entity);
      world.despawn(entity);
      world.spawn(A);
    }
    expect(seen).toEqual(entities);
  });
});

describe('chunks', () => {
  it('are exact typed arrays that follow growth', () => {
    const world = new World();
    const all = world.query(mut(A), optional(B));
    const first = world.spawn(A({ n: 1 }));
    expect([...all.chunks()]).toEqual([
      [{ n: Float32Array.of(1) }, undefined, Float64Array.of(first)],
    ]);
    for (let count = 0; count < 100_000; count++) world.spawn(B);
    for (const [a] of all.chunks()) a.n[0] = 8;
    expect(world.get(first, A).n).toBe(8);
  });

  it('cover only the rows that pass a change filter, and mark only those', () => {
    const world = new World();
    const entities = Array.from({ length: 70 }, (_, n) => world.spawn(A({ n }), B));
    const [touched, marked] = [world.query(A, mut(B), changed(A)), world.query(changed(B))];
    entitiesOf(touched);
    entitiesOf(marked);
    const rows = [0, 31, 32, 33, 69];
    for (const row of rows) world.get(entities[row], mut(A)).n = row;
    expect([...touched.chunks()].map(([a]) => [...a.n])).toEqual([[0], [31, 32, 33], [69]]);
    expect(entitiesOf(marked)).toEqual(rows.map((row) => entities[row]));
  });
});

describe('change detection', () => {
  const watcher = (filter) => system('watch', { news: query(filter) }, ({ news }) => news.count);

  it('marks writes, not reads, and only the component written', () => {
    const world = new World();
    for (const n of [1, 2, 3]) world.spawn(A({ n }), B);
    const watchers = [watcher(changed(A)), watcher(changed(B)), watcher(added(A))];
    const look = () => watchers.map((watch) => world.runSystem(watch));
    expect(look()).toEqual([3, 3, 3]);
    world.query(mut(A), mut(B)).each((a, b) => a.n + b.n === 2 && (a.n = 0));
    expect(look()).toEqual([1, 0, 0]);
    expect(look()).toEqual([0, 0, 0]);
  });

  it('keeps the mark of a write made just before a throw', () => {
    const world = new World();
    world.spawn(A);
    const watch = watcher(changed(A));
    world.runSystem(watch);
    const fail = (a) => {
      a.n = 1;
      throw new Error('stop');
    };
    expect(() => world.query(mut(A)).each(fail)).toThrow('stop');
    expect(world.runSystem(watch)).toBe(1);
  });

  it('counts taking an object from a mut view as a change', () => {
    const Bag = component('Bag', { items: object(() => []) });
    const world = new World();
    world.spawn(Bag);
    const watch = watcher(changed(Bag));
    world.runSystem(watch);
    world.query(Bag).each((bag) => bag.items.length);
    expect(world.runSystem(watch)).toBe(0);
    world.query(mut(Bag)).each((bag) => bag.items.push(1));
    expect(world.runSystem(watch)).toBe(1);
  });

  it('reports removals and despawns once', () => {
    const world = new World();
    const [x, y] = [world.spawn(A), world.spawn(A)];
    const watch = system('watch', { gone: removed(A) }, ({ gone }) => gone);
    world.runSystem(watch);
    world.remove(x, A);
    world.despawn(y);
    expect([world.runSystem(watch), world.runSystem(watch)]).toEqual([[x, y], []]);
  });
});
