import { component, resource, u32 } from '../../ecs/index.ts';

/** Keeps a mesh from casting shadows. */
export const NoShadowCasting = component('NoShadowCasting');

/** Keeps shadows from falling on a mesh. */
export const NoShadowReceiving = component('NoShadowReceiving');

/** Settings for every light's shadows. */
export const ShadowMaps = resource('ShadowMaps', {
  /** The texels along a side of each map, from 64 to 4096. Each takes four bytes. Default 1024. */
  size: u32(1024),
});
