import { bool, color, component, f32, resource } from '../ecs/index.ts';
import { Transform } from '../transform/index.ts';

/** Light that spreads from the entity's position in every direction, like a bulb. */
export const PointLight = component(
  'PointLight',
  {
    /** Default: white. */
    color: color(),
    /**
     * The square of the distance at which it makes a white surface look fully white, since light
     * fades with the square of distance. Default 50, which is about 7 units.
     */
    intensity: f32(50),
    /** Whether meshes block it. Up to four lights can cast shadows at once. Default false. */
    shadows: bool(),
  },
  { requires: [Transform] },
);

/** Parallel light from far away, like the sun. It shines the way that the entity faces. */
export const DirectionalLight = component(
  'DirectionalLight',
  {
    /** Default: white. */
    color: color(),
    /** At 1, the default, a white surface that faces it looks fully white. */
    intensity: f32(1),
  },
  { requires: [Transform] },
);

/** Light that reaches every surface equally, and keeps shadows from being black. */
export const AmbientLight = resource('AmbientLight', {
  /** Default: white. */
  color: color(),
  /** At 1, a white surface looks fully white by this light alone. Default 0.1. */
  intensity: f32(0.1),
});
