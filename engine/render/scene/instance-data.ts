import { component, f32 } from '../../ecs/index.ts';

/**
 * Four numbers of your own for a mesh's shader, which reads them as `in.data`. Entities whose numbers
 * differ are still drawn in one call. All default to 0.
 */
export const InstanceData = component('InstanceData', { x: f32(), y: f32(), z: f32(), w: f32() });
