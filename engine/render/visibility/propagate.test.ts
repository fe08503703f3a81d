import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  changed,
  ChildOf,
  Disabled,
  InheritedVisibility,
  RenderLayers,
  Visibility,
  World,
} from '../../index.ts';
import { propagateVisibility } from './propagate.ts';

it('agrees with climbing the tree, after any edits', async () => {
  const node = fc.nat(7);
  const edit = fc.tuple(
    node,
    fc.oneof(node, fc.constantFrom('inherited', 'visible', 'hidden', 'detach', 'strip')),
  );
  await fc.assert(
    fc.property(fc.array(fc.array(edit)), (frames) => {
      const world = new World();
      const all = Array.from({ length: 8 }, (_, at) =>
        at % 3 ? world.spawn(Visibility) : world.spawn(),
      );
      const shown = (entity) => {
        const choice = world.get(entity, Visibility)?.value ?? 'inherited';
        const parent = world.get(entity, ChildOf)?.target;
        return choice === 'inherited' ? !parent || shown(parent) : choice === 'visible';
      };
      for (const edits of [[], ...frames]) {
        for (const [at, what] of edits) {
          if (typeof what === 'number') {
            if (what < at) world.insert(all[at], ChildOf(all[what]));
          } else if (what === 'detach') world.remove(all[at], ChildOf);
          else if (what === 'strip') world.remove(all[at], Visibility);
          else world.insert(all[at], Visibility(what));
        }
        world.runSystem(propagateVisibility);
        for (const [{ value }, entity] of world.query(InheritedVisibility))
          expect(value).toBe(shown(entity));
      }
    }),
    { seed: 9 },
  );
});

it('hides a chain 100,000 deep, and marks only what changes', () => {
  const world = new World();
  const root = world.spawn(Visibility);
  for (let depth = 0, last = root; depth < 100_000; depth++)
    last = world.spawn(Visibility, ChildOf(last));
  const marked = world.query(changed(InheritedVisibility));
  const countAfter = (choice) => {
    world.insert(root, Visibility(choice));
    world.runSystem(propagateVisibility);
    return [...marked].length;
  };
  countAfter('inherited');
  expect([countAfter('visible'), countAfter('hidden')]).toEqual([0, 100_001]);
});

it('follows a change to a disabled parent', () => {
  const world = new World();
  const parent = world.spawn(Visibility, Disabled);
  const child = world.spawn(Visibility, ChildOf(parent));
  world.runSystem(propagateVisibility);
  world.insert(parent, Visibility('hidden'));
  world.runSystem(propagateVisibility);
  expect(world.get(child, InheritedVisibility).value).toBe(false);
});

it('refuses a misspelt choice or layer', () => {
  expect(() => Visibility('invisible')).toThrow(/one of 'inherited', 'visible', 'hidden'/);
  const layers = [1];
  RenderLayers(layers);
  expect(() => layers.push(2)).toThrow(TypeError);
  expect(() => RenderLayers(1)).toThrow(/such as \[1\]/);
  expect(() => RenderLayers([-1])).toThrow(/whole numbers from 0/);
});
