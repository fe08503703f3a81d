import { expect, it } from 'vitest';
import {
  anyOf,
  App,
  changed,
  component,
  f32,
  having,
  mut,
  optional,
  or,
  param,
  paramSet,
  query,
  system,
  Update,
  without,
  World,
} from '../../headless.ts';

const [A, B, X, Y] = [...'ABXY'].map((name) => component(name, { n: f32() }));
const start = (params) => () =>
  new App()
    .addSystems(Update, system('s', params, () => {}).runIf(system('never', {}, () => false)))
    .update();

it('lists every clash at start-up, with no entities and before the system runs', () => {
  expect(start({ p: query(mut(A), B, X), q: query(A, mut(B), X), r: query(mut(X)) })).toThrow(
    "In system 's', the queries 'p' and 'q' clash over A, B; 'p' and 'r' clash over X; 'q' and 'r' clash over X.",
  );
});

it.each([
  ['two readers', [A], [A], false],
  ['different components', [mut(A)], [mut(B), having(A)], false],
  ['having against without', [mut(A), having(X)], [A, without(X)], false],
  ['data against without', [mut(A), X], [mut(A), without(X)], false],
  [
    'every branch of an or ruled out',
    [mut(A), or(having(X), having(Y))],
    [A, without(X, Y)],
    false,
  ],
  ['every member of anyOf ruled out', [mut(A), anyOf(X, Y)], [A, without(X, Y)], false],
  ['one branch of an or left open', [mut(A), or(having(X), having(Y))], [A, without(X)], true],
  ['optional against without', [mut(A), optional(X)], [A, without(X)], true],
  ['different tags', [mut(A), having(X)], [A, having(Y)], true],
  ['a change filter against a writer', [mut(A)], [changed(A)], true],
])('judges %s', (_, first, second, clashes) => {
  const attempt = expect(start({ p: query(...first), q: query(...second) }));
  if (clashes) attempt.toThrow(/clash over A/);
  else attempt.not.toThrow();
});

it('sees inside custom parameters, and outside param sets', () => {
  const custom = param({ inner: query(mut(A)) }, () => 0);
  expect(start({ custom, q: query(A) })).toThrow(/'custom.inner' and 'q'/);
  expect(start({ set: paramSet({ p: query(mut(A)) }), q: query(A) })).toThrow(/'set.p' and 'q'/);
});

it('lets the members of a param set take turns, and only turns', () => {
  const world = new World();
  const entity = world.spawn(A({ n: 2 }));
  const run = (body) =>
    world.runSystem(
      system('s', { set: paramSet({ read: query(A), write: query(mut(A)) }) }, ({ set }) =>
        body(set),
      ),
    );
  run(({ read, write }) => {
    const [{ n }] = read.single();
    write.each((a) => (a.n += n * write.count));
  });
  expect(world.get(entity, A).n).toBe(4);
  expect(() => run(({ read, write }) => write.each(() => read.get(entity)))).toThrow(
    /same paramSet/,
  );
  expect(() => run(({ read, write }) => Array.from(read, () => write.count))).toThrow(
    /same paramSet/,
  );
});
