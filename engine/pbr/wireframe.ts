import { bool, color, component, resource } from '../ecs/index.ts';

/** Draws the edges of a 3D mesh's triangles over it, one pixel wide. */
export const Wireframe = component('Wireframe', {
  /** Default: white. */
  color: color(),
});

/** Keeps a mesh out of {@link Wireframes}. */
export const NoWireframe = component('NoWireframe');

/** Wireframes for every 3D mesh that has no {@link Wireframe} of its own. */
export const Wireframes = resource('Wireframes', {
  /** Default false. */
  enabled: bool(),
  /** Default: white. */
  color: color(),
});
