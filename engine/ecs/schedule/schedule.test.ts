import { expect, it } from 'vitest';
import { App, chain, Commands, component, query, system, Update, World } from '../../headless.ts';

const Tag = component('Tag');
const spawn = system('spawn', { commands: Commands }, ({ commands }) => commands.spawn(Tag));

function logged(build) {
  const log = [];
  const named = [...'abcd'].map((name) => system(name, {}, () => log.push(name)));
  const count = system('count', { tags: query(Tag) }, ({ tags }) => log.push(tags.count));
  new App().addSystems(Update, ...build(...named, count)).update();
  return log.join('');
}

it('keeps the order given unless a rule says otherwise', () => {
  expect(logged((a, b, c) => [a, b, c])).toBe('abc');
  expect(logged((a, b, c) => [a.after(c), b, c])).toBe('cab');
  expect(logged((a, b, c, d) => [a, chain(b, c).before(a), d.before(c)])).toBe('bdca');
});

it('applies commands on ordering edges, direct or not, and for exclusive systems', () => {
  expect(logged((a, b, c, d, count) => [spawn, count])).toBe('0');
  expect(logged((a, b, c, d, count) => [spawn, count.after(spawn)])).toBe('1');
  expect(logged((a, b, c, d, count) => [chain(spawn, a, count, spawn, count)])).toBe('a12');
  const exclusive = system('exclusive', { world: World }, () => {});
  expect(logged((a, b, c, d, count) => [spawn, exclusive, count])).toBe('1');
});

it('asks a condition once for a whole chain, after earlier commands', () => {
  let asked = 0;
  const any = system('any', { tags: query(Tag) }, ({ tags }) => ++asked && tags.count > 0);
  expect(logged((a, b, c) => [chain(a, b).runIf(any), c])).toBe('c');
  expect(logged((a, b) => [chain(spawn, chain(a, b).runIf(any))])).toBe('ab');
  expect(asked).toBe(2);
});

it('gives the same schedule whichever rule is written first', () => {
  const any = system('any', { tags: query(Tag) }, ({ tags }) => tags.count > 0);
  expect(logged((a) => [a.after(spawn).runIf(any), spawn])).toBe('a');
  expect(logged((a) => [a.runIf(any).after(spawn), spawn])).toBe('a');
});

it('prints a cycle, and names a system that is not there', () => {
  expect(() => logged((a, b, c) => [chain(a, b, c.before(a))])).toThrow(/cycle: a → b → c → a/);
  expect(() => logged((a, b) => [a.after(b)])).toThrow(
    /'a' is ordered against 'b', which is not in the Update/,
  );
});

it('sorts a chain of ten thousand', () => {
  const order = [];
  const systems = Array.from({ length: 10_000 }, (_, n) =>
    system(`s${n}`, {}, () => order.push(n)),
  );
  const rules = systems.map((next, n) => (n ? next.before(systems[n - 1]) : next));
  new App().addSystems(Update, ...rules).update();
  expect(order).toEqual(systems.map((_, n) => 9999 - n));
});
