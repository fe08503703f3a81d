import { AnimationSystems } from '../animation/index.ts';
import { type Plugin, plugin, PostUpdate } from '../app/index.ts';
import { mut, type SystemSet, systemSet } from '../ecs/index.ts';
import { SceneSystems } from '../scene/index.ts';
import { TransformSystems } from '../transform/index.ts';
import { Surfaces } from '../window/index.ts';
import { OrbitGestures } from './gestures.ts';
import { listen } from './listen.ts';
import { orbitCameras } from './orbit.ts';
import { createPicker } from './pick.ts';

/** The moving of orbiting cameras, in `PostUpdate` before `TransformSystems`. */
export const OrbitSystems: SystemSet = systemSet('OrbitSystems');

/**
 * Makes each {@link OrbitController} work. Add it after the plugins that give the app its canvas.
 * While the app runs, the canvas can take focus and touches on it do not scroll the page.
 */
export const OrbitPlugin: Plugin = plugin('Orbit', {
  build: (app) =>
    app.addSystems(
      PostUpdate,
      orbitCameras
        .inSet(OrbitSystems)
        .after(SceneSystems, AnimationSystems)
        .before(TransformSystems),
    ),
  ready({ world }) {
    if (!world.hasResource(Surfaces)) {
      throw new Error('OrbitPlugin needs a canvas. Add it after DefaultPlugins or Plugins3d.');
    }
    const gestures = world.resource(mut(OrbitGestures));
    world
      .resource(mut(Surfaces))
      .watch((surface) => listen(surface, gestures, createPicker(world, surface.entity)));
  },
});
