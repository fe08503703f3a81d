import { ExitStatus, type Plugin, plugin, Render } from '../app/index.ts';
import { chain, mut } from '../ecs/index.ts';
import { PrimaryWindow } from '../window/index.ts';
import { explainBlankCanvas } from './blank-canvas.ts';
import { CanvasTargets, renderFrame } from './frame.ts';
import { namedError, RenderDevice, requestGpu } from './gpu.ts';
import { Targets } from './targets.ts';

export const RenderPlugin: Plugin = plugin('Render', {
  build: (app) => app.addSystems(Render, chain(renderFrame, explainBlankCanvas)),
  async ready({ world }) {
    const { canvas } = world.resource(mut(PrimaryWindow));
    const gpu = await requestGpu();
    try {
      world.insertResource(CanvasTargets(new Targets(gpu, canvas)));
    } catch (error) {
      gpu.device.destroy();
      throw error;
    }
    world.insertResource(RenderDevice(gpu));
    void gpu.device.lost.then(({ message }) => {
      const error = namedError('DeviceLostError', `The GPU device was lost. ${message}`);
      world.resource(mut(ExitStatus)).fail(error);
    });
  },
  dispose({ world }) {
    world.resource(mut(CanvasTargets)).release();
    // The device owns every buffer and texture, so this frees them all.
    world.resource(mut(RenderDevice)).device.destroy();
  },
});
