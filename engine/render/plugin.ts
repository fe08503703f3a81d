import { ExitStatus, type Plugin, plugin, PostUpdate, Render } from '../app/index.ts';
import { chain, mut } from '../ecs/index.ts';
import { TransformSystems } from '../transform/index.ts';
import { PrimaryWindow } from '../window/index.ts';
import { explainBlankCanvas } from './blank-canvas.ts';
import { namedError, RenderDevice, requestGpu } from './gpu/gpu.ts';
import { renderFrame } from './graph/frame.ts';
import { Canvas, CanvasOutput } from './graph/output.ts';
import { propagateVisibility, VisibilitySystems } from './visibility/propagate.ts';

export const RenderPlugin: Plugin = plugin('Render', {
  build: (app) =>
    app
      .addSystems(PostUpdate, propagateVisibility.inSet(VisibilitySystems).after(TransformSystems))
      .addSystems(Render, chain(renderFrame, explainBlankCanvas)),
  async ready({ world }) {
    const window = world.resource(mut(PrimaryWindow));
    const gpu = await requestGpu();
    try {
      world.insertResource(Canvas(new CanvasOutput(gpu, window.canvas)));
    } catch (error) {
      gpu.device.destroy();
      throw error;
    }
    world.insertResource(RenderDevice(gpu));
    // Systems can ask where a point is on the screen before the first frame is drawn.
    window.fit(gpu.device.limits.maxTextureDimension2D);
    void gpu.device.lost.then(({ message }) => {
      const error = namedError('DeviceLostError', `The GPU device was lost. ${message}`);
      world.resource(mut(ExitStatus)).fail(error);
    });
  },
  dispose({ world }) {
    world.resource(mut(Canvas)).release();
    // The device owns every buffer and texture, so this frees them all.
    world.resource(mut(RenderDevice)).device.destroy();
  },
});
