import { expect, it } from 'vitest';
import * as covey from '../../../../engine/index.ts';
import { componentSections, edit, resourceSections } from './sections.ts';

const { bool, changed, color, component, entityRef, f32, listOf, oneOf, resource, str } = covey;
const { Color, vec3, World } = covey;

const cellsOf = ({ rows }) => rows.flatMap(({ cells }) => cells);

const Bird = component('Bird', {
  speed: f32(2),
  isTame: bool(),
  song: str('tweet'),
  mood: oneOf('calm', 'cross'),
  plumage: color(Color.hex('#ff000080')),
  home: vec3(),
  mate: entityRef(),
  weights: listOf(f32()),
});

function bird(values = {}) {
  const world = new World();
  const entity = world.spawn(Bird({ weights: [1, 2], ...values }));
  const section = () => componentSections(world, entity, [])[0];
  const write = (path, text) => edit(world, { entity, key: section().key }, path, text);
  return { world, entity, section, write };
}

it('gives each kind of field its control, and writes what is typed as a change', () => {
  const { world, entity, section, write } = bird();
  const typed = {
    speed: ['number', '3.5'],
    isTame: ['checkbox', 'true'],
    song: ['text', '<b>caw</b>'],
    mood: ['choice', 'cross'],
    plumage: ['color', '#00ff00'],
    'home.y': ['number', '-4'],
    'weights[1]': ['number', '7'],
  };
  const seen = [];
  const watch = covey.system('watch', { birds: covey.query(changed(Bird)) }, ({ birds }) => {
    seen.push([...birds].length);
  });
  world.runSystem(watch);
  for (const [path, [control, text]] of Object.entries(typed)) {
    write(path, text);
    expect(cellsOf(section()).find((cell) => cell.path === path)).toMatchObject({ control, text });
    world.runSystem(watch);
    expect(seen.at(-1), path).toBe(1);
  }
  expect(world.get(entity, Bird).plumage.a).toBeCloseTo(0.5, 1);
});

it('refuses what does not fit, and leaves the value alone', () => {
  const { world, entity, section, write } = bird();
  expect(() => write('speed', '')).toThrow('not a number');
  expect(() => write('mood', 'asleep')).toThrow('asleep');
  expect(world.get(entity, Bird)).toMatchObject({ speed: 2, mood: 'calm' });
  const { key } = section();
  world.remove(entity, Bird);
  expect(() => edit(world, { entity, key }, 'speed', '1')).toThrow('has removed');
});

it('cuts a long list short, and offers no input that would lose line breaks', () => {
  const { section } = bird({ weights: Array(10_000).fill(1), song: 'one\ntwo' });
  expect(section().rows.length).toBeLessThan(50);
  expect(cellsOf(section()).find(({ path }) => path === 'song').control).toBe('none');
});

it('edits a resource with a schema, and only shows one without', () => {
  const [Score, Cache] = [
    resource('Score', { points: f32() }),
    resource('Cache', () => ({ hits: 3 })),
  ];
  const world = new World();
  world.insertResource(Score({ points: 1 }));
  world.resource(Cache);
  const find = (wanted, folded = []) =>
    resourceSections(world, folded).find(({ name }) => name === wanted);
  edit(world, { entity: undefined, key: find('Score').key }, 'points', '9');
  expect(world.resource(Score).points).toBe(9);
  const cache = find('Cache', [find('Cache').key]);
  expect([cache.isEditable, cellsOf(cache)[0].text]).toEqual([false, '3']);
});

it("shows every field of the engine's components, and accepts each as it is shown", () => {
  const types = Object.values(covey).filter((type) => {
    try {
      return new World().spawn(type) && typeof type === 'function';
    } catch {
      return false;
    }
  });
  expect(types.length).toBeGreaterThan(40);
  for (const type of types) {
    const world = new World();
    const entity = world.spawn(type);
    const read = () => componentSections(world, entity, []).find(({ name }) => name === type.name);
    const section = read();
    const shown = section.rows.filter(({ depth }) => depth === 0).map(({ name }) => name);
    expect(shown, type.name).toEqual([...covey.reflect(type).fields.keys()]);
    for (const { control, path, text } of section.isEditable ? cellsOf(section) : []) {
      if (control === 'none' || control === 'entity') continue;
      const again = () => edit(world, { entity, key: section.key }, path, text);
      expect.soft(again, `${type.name}.${path}`).not.toThrow();
    }
    expect.soft(read(), type.name).toEqual(section);
  }
});
