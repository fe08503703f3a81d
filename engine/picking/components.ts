import { bool, type ComponentType, component, mut } from '../ecs/index.ts';
import { needsPlugin } from './needs-plugin.ts';

const states = {
  /** Whether a pointer is over it or one of its descendants. */
  hovered: bool(),
  /** Whether a pointer went down on it or one of its descendants, and is still down, or Space holds it. A tap counts for a frame. */
  pressed: bool(),
};

/**
 * What pointers are doing to an entity, for systems that would sooner ask than observe. The engine writes
 * it, and only when it differs. {@link Pickable} and every widget bring one along.
 */
export const Interaction: ComponentType<typeof states> = component('Interaction', states, {
  // A copy of a pressed button is not pressed.
  onInsert({ world, entity, value }) {
    if (value.hovered || value.pressed)
      Object.assign(world.get(entity, mut(Interaction)) ?? {}, { hovered: false, pressed: false });
  },
});

/**
 * Makes a sprite, a mesh or world-space text answer pointers, and its descendants too, unless they say
 * otherwise. Pointers pass through everything else in the world. UI needs none, and `Pickable(false)`
 * lets them pass through that as well.
 *
 * @example
 * const pop = system('pop', { click: on(Click), commands: Commands }, ({ click, commands }) => {
 *   if (click.target) commands.despawn(click.target);
 * });
 *
 * new World().spawn(Sprite({ size: new Vec2(40, 40) }), Pickable, observedBy(pop));
 */
export const Pickable = component('Pickable', bool(true), {
  requires: [Interaction],
  onAdd: needsPlugin('Pickable', 'PickingPlugin'),
});
