import { resource, u32 } from '../ecs/index.ts';

/** What the renderer did in the most recent frame. */
export const RenderStats = resource('RenderStats', {
  /** Draw calls for the scene, over every camera and shadow map. */
  drawCalls: u32(),
  /** The entities that those calls drew. One that two passes draw counts twice. Those left for the GPU to cull all count. */
  instances: u32(),
  /** Bytes of per-entity data sent to the GPU. A still scene sends none. */
  uploadedBytes: u32(),
});
