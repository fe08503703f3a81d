import { bool, component, f32, vec3, type View } from '../ecs/index.ts';
import { Transform } from '../transform/index.ts';

const schema = {
  /** The point to face and circle, in the same space as the `Transform`. Default: the origin. */
  target: vec3(),
  /**
   * The nearest it comes to the target. Default 0.01. With `Orthographic`, this and `maxDistance`
   * limit the zoom of the larger of `minWidth` and `minHeight` instead.
   */
  minDistance: f32(0.01),
  /** The farthest it goes. Default 1,000,000. */
  maxDistance: f32(1e6),
  /** The lowest it goes, in radians above the target's level. Default -π/2: straight below. */
  minPitch: f32(-Math.PI / 2),
  /** The highest it goes. Default π/2: straight above. */
  maxPitch: f32(Math.PI / 2),
  /** At the default, 1, a drag as long as the view is tall makes half a turn. 0 forbids it. */
  rotateSpeed: f32(1),
  /** At the default, 1, the point at the target follows the pointer. 0 forbids panning. */
  panSpeed: f32(1),
  /** At the default, 1, the scene grows as much as a pinch does. 0 forbids zooming. */
  zoomSpeed: f32(1),
  /** Real seconds in which it covers 63% of what is left of a move. 0 is instant. Default 0.08. */
  damping: f32(0.08),
  /** Radians a second of `Time`, anticlockwise from above, except during a drag. Default 0. */
  autoRotate: f32(),
  /** When false, it takes no input and leaves the `Transform` alone. Default true. */
  enabled: bool(true),
};

export type OrbitSettings = View<typeof schema>;

/**
 * Lets the user move a camera around a point, which it always faces with +Y up. It needs
 * {@link OrbitPlugin}. It keeps no position of its own, so systems may move the `Transform` or
 * `target` at any time.
 *
 * | To    | Mouse                    | Touch       | Keys, when the canvas has focus |
 * | ----- | ------------------------ | ----------- | ------------------------------- |
 * | Orbit | Drag                     | One finger  | Arrows                          |
 * | Pan   | Right drag or Shift+drag | Two fingers | Shift+arrows                    |
 * | Zoom  | Wheel or middle drag     | Pinch       | + and −                         |
 *
 * A gesture goes to the top active camera under the pointer, passing through any that has no
 * enabled controller and a see-through `clearColor`.
 *
 * @example
 * const setup = system('setup', { commands: Commands }, ({ commands }) => {
 *   commands.spawn(Camera3d, OrbitController({ target: Vec3.Y }), Transform.fromXyz(0, 3, 8));
 * });
 *
 * await new App().addPlugins(DefaultPlugins, OrbitPlugin).addSystems(Startup, setup).run();
 */
export const OrbitController = component('OrbitController', schema, { requires: [Transform] });

const NUMBERS = ['rotateSpeed', 'panSpeed', 'zoomSpeed', 'autoRotate'] as const;

/** One NaN would spoil the transform for good, and the screen would go blank without a word. */
export function checkSettings(settings: OrbitSettings): void {
  const { target, minDistance, maxDistance, minPitch, maxPitch, damping } = settings;
  if (!Number.isFinite(target.length())) refuse('a finite target', target.x, target.y, target.z);
  if (!(minDistance >= 0 && minDistance <= maxDistance && minDistance < Infinity)) {
    refuse('0 ≤ minDistance ≤ maxDistance', minDistance, maxDistance);
  }
  if (!(minPitch <= maxPitch)) refuse('minPitch ≤ maxPitch', minPitch, maxPitch);
  if (!(damping >= 0 && damping < Infinity)) refuse('a damping of 0 seconds or more', damping);
  for (const key of NUMBERS) {
    if (!Number.isFinite(settings[key])) refuse(`a finite ${key}`, settings[key]);
  }
}

function refuse(wanted: string, ...values: number[]): never {
  throw new RangeError(`OrbitController needs ${wanted}, but has ${values.join(', ')}.`);
}
