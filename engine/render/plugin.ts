import { ExitStatus, type Plugin, plugin, PostUpdate, Render } from '../app/index.ts';
import { chain, mut } from '../ecs/index.ts';
import { TransformSystems } from '../transform/index.ts';
import { Surfaces } from '../window/index.ts';
import { explainBlankCanvas } from './blank-canvas.ts';
import { namedError, RenderDevice, requestGpu } from './gpu/gpu.ts';
import { Canvases, CanvasOutput } from './graph/canvas.ts';
import { renderFrame } from './graph/frame.ts';
import { propagateVisibility, VisibilitySystems } from './visibility/propagate.ts';

export const RenderPlugin: Plugin = plugin('Render', {
  build: (app) =>
    app
      .addSystems(PostUpdate, propagateVisibility.inSet(VisibilitySystems).after(TransformSystems))
      .addSystems(Render, chain(renderFrame, explainBlankCanvas)),
  async ready({ world }) {
    const surfaces = world.resource(mut(Surfaces));
    const canvases = world.resource(mut(Canvases));
    const gpu = await requestGpu();
    try {
      surfaces.watch((surface) => {
        const canvas = new CanvasOutput(gpu, surface);
        canvases.set(surface.entity, canvas);
        const release = (): void => {
          canvas.release();
          canvases.delete(surface.entity);
        };
        surface.signal.addEventListener('abort', release, { once: true });
      });
    } catch (error) {
      gpu.device.destroy();
      throw error;
    }
    world.insertResource(RenderDevice(gpu));
    // The device owns every buffer and texture, so this frees them all as the app ends.
    surfaces.primary.signal.addEventListener('abort', () => gpu.device.destroy(), { once: true });
    surfaces.maxPixels = gpu.device.limits.maxTextureDimension2D;
    void gpu.device.lost.then(({ message }) => {
      const error = namedError('DeviceLostError', `The GPU device was lost. ${message}`);
      world.resource(mut(ExitStatus)).fail(error);
    });
  },
});
