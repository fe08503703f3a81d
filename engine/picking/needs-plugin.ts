import { mut, resource, type World } from '../ecs/index.ts';
import { Renderer } from '../render/index.ts';
import { Surfaces } from '../window/index.ts';

/** The names of the plugins that have said that they are there. */
export const Provided = resource('Provided', () => new Set<string>());

/** A hook that explains why a component does nothing, in an app with a window that lacks its plugin. */
/* @__NO_SIDE_EFFECTS__ */
export function needsPlugin(component: string, plugin: string): (at: { world: World }) => void {
  return ({ world }) => {
    if (!world.hasResource(Surfaces) || world.resource(Provided).has(plugin)) return;
    world
      .resource(mut(Renderer))
      .warnOnce(`${component} does nothing without ${plugin}. Add it, or use DefaultPlugins.`);
  };
}
