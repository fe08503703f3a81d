import type { Entity } from '../entity/entity.ts';
import { eventOf, type Observer } from '../event/observers.ts';
import { checked } from '../schema/field.ts';
import type { Commands } from '../system/commands.ts';
import {
  type Bundle,
  type Component,
  defineComponent,
  flatten,
  infoOf,
  MergingBundle,
} from './component.ts';
import { ChildOf } from './hierarchy.ts';
import { ComponentValue } from './value.ts';

type Effect = (commands: Commands, entity: Entity) => void;

/** Carries a bundle's effects to its entity, and then leaves. It is sparse, so that moves no data. */
const SpawnEffects: Component = defineComponent(
  'SpawnEffects',
  { effects: /* @__PURE__ */ checked<readonly Effect[]>([], () => undefined) },
  {
    storage: 'sparse',
    bookkeeping: true,
    hooks: {
      onInsert({ entity, value, commands }) {
        commands.remove(entity, SpawnEffects);
        for (const effect of (value as { effects: Effect[] }).effects) effect(commands, entity);
      },
    },
  },
);

function bundleOf(effect: Effect): Bundle {
  return new MergingBundle((values) => {
    const info = infoOf(SpawnEffects);
    const at = values.findIndex((value) => value.info === info);
    const earlier = at < 0 ? [] : (values.splice(at, 1)[0].cells[0] as Effect[]);
    values.push(new ComponentValue(info, [[...earlier, effect]]));
  }) as unknown as Bundle;
}

/**
 * A bundle that gives its entity a new child for each argument, so that a tree reads as a tree.
 *
 * @example
 * new World().spawn(
 *   Name('ship'),
 *   children(Name('mast'), [Name('boat'), children(Name('oar'))]),
 * );
 */
export function children(...bundles: Bundle[]): Bundle {
  const members = bundles.map((bundle) => flatten([bundle]));
  return bundleOf((commands, entity) => {
    for (const values of members) commands.spawn(values, ChildOf(entity));
  });
}

/**
 * A bundle that adds observers to its entity, as `world.observe(observer, entity)` does.
 *
 * @example
 * const Hit = event('Hit');
 * const flinch = system('flinch', { hit: on(Hit) }, () => console.log('Ouch!'));
 *
 * new World().spawn(Name('knight'), observedBy(flinch));
 */
export function observedBy(...observers: Observer[]): Bundle {
  for (const observer of observers) eventOf(observer);
  return bundleOf((commands, entity) => {
    for (const observer of observers) commands.observe(observer, entity);
  });
}
