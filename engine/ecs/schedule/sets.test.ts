import { expect, it } from 'vitest';
import {
  App,
  chain,
  changed,
  Commands,
  component,
  DefaultPlugins,
  f32,
  group,
  having,
  logDiagnosticsPlugin,
  message,
  mut,
  not,
  query,
  reader,
  resource,
  system,
  systemSet,
  Update,
  without,
  World,
  writer,
} from '../../index.ts';

const [Early, Middle, Late] = ['Early', 'Middle', 'Late'].map(systemSet);
const Tag = component('Tag', { n: f32() });
const spawn = system('spawn', { commands: Commands }, ({ commands }) => commands.spawn(Tag));
const no = system('no', {}, () => false);

function logged(sets, build) {
  const log = [];
  const [a, b, c] = [...'abc'].map((name) => system(name, {}, () => log.push(name)));
  const count = system('count', { tags: query(Tag) }, ({ tags }) => log.push(tags.count));
  new App()
    .addSystems(Update, ...build({ a, b, c, count }))
    .configureSets(Update, ...sets)
    .update();
  return log.join('');
}

it('orders through sets, even empty and nested ones', () => {
  expect(logged([chain(Early, Middle, Late)], ({ a, b }) => [a.inSet(Late), b.inSet(Early)])).toBe(
    'ba',
  );
  expect(
    logged([Middle.inSet(Early)], ({ a, b, c }) => [a.after(Early), group(b, c).inSet(Middle)]),
  ).toBe('bca');
  expect(logged([chain(Early, Late)], ({ count }) => [count.inSet(Late), spawn.inSet(Early)])).toBe(
    '1',
  );
});

it('skips a system if any set around it is skipped', () => {
  const sets = [Early.runIf(no), Middle.inSet(Early), Late.runIf(not(no))];
  expect(
    logged(sets, ({ a, b, c }) => [a.inSet(Middle), b.inSet(Late), c.inSet(Late).inSet(Early)]),
  ).toBe('b');
});

it('can order without applying commands', () => {
  expect(logged([], ({ count }) => [chain(spawn, count).withoutFlush()])).toBe('0');
  expect(logged([], ({ count }) => [count.after(spawn).withoutFlush(), spawn])).toBe('0');
});

it('takes a parameter as a condition', () => {
  const Score = resource('Score', { points: f32() });
  let runs = 0;
  const app = new App().addSystems(Update, system('show', {}, () => runs++).runIf(changed(Score)));
  app.update();
  app.insertResource(Score({ points: 1 }));
  app.update();
  app.update();
  expect(runs).toBe(1);
  expect(() => spawn.runIf(() => true)).toThrow(/A condition is a system/);
});

it('prints a cycle through sets, and says where sets go', () => {
  expect(() =>
    logged([chain(Early, Late)], ({ a, b }) => [a.inSet(Early).after(b), b.inSet(Late)]),
  ).toThrow(/cycle: a → set Late → b → a/);
  expect(() => logged([chain(Early, Late, Early)], () => [])).toThrow(
    /cycle: set \w+ → set \w+ → set/,
  );
  expect(() => logged([], () => [Early])).toThrow(/goes to configureSets/);
});

it('reports pairs whose order matters and is open', () => {
  const [Score, Ping, Mark] = [resource('Score', {}), message('Ping'), component('Mark')];
  const make = (name, params) => system(name, params, () => {});
  const write = make('write', {
    tags: query(mut(Tag), having(Mark)),
    score: mut(Score),
    send: writer(Ping),
  });
  const read = make('read', { tags: query(Tag), score: Score, pings: reader(Ping) });
  const report = (...systems) => new App().addSystems(Update, ...systems).ambiguities();
  expect(report(write, read, make('apart', { tags: query(Tag, without(Mark)) }))).toEqual([
    { schedule: 'Update', systems: ['write', 'read'], conflicts: ['Tag', 'Score', 'Ping'] },
  ]);
  expect(report(read, make('all', { world: World }))[0].conflicts).toEqual(['World']);
  expect(report(chain(write, spawn), read.after(spawn))).toEqual([]);
  expect(report(write.ambiguousWith(Late), read.inSet(Late))).toEqual([]);
});

it('has no ambiguity among the engine’s own systems', () => {
  expect(new App().addPlugins(DefaultPlugins, logDiagnosticsPlugin()).ambiguities()).toEqual([]);
});

it('shows each reader a change once: before the writer, after it, or skipped for long', () => {
  let frame = 0;
  const seen = { before: [], after: [], sleepy: [] };
  const [before, after, sleepy] = Object.keys(seen).map((name) =>
    system(
      name,
      { news: query(changed(Tag)) },
      ({ news }) => news.count > 0 && seen[name].push(frame),
    ),
  );
  const write = system('write', { tags: query(mut(Tag)) }, ({ tags }) =>
    tags.each((tag) => frame === 3 && tag.n++),
  );
  const app = new App().addSystems(
    Update,
    chain(before, write, after, sleepy.runIf(system('awake', {}, () => frame % 50 === 0))),
  );
  app.world.spawn(Tag);
  for (; frame <= 100; frame++) {
    if (frame % 7 === 3) app.world.storage.clock.tick = 0x3fffffff - 1;
    app.update();
  }
  expect(seen).toEqual({ before: [0, 4], after: [0, 3], sleepy: [0, 50] });
});
