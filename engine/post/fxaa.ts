import { component, mut } from '../ecs/index.ts';
import { bringsNode, type GraphNode, Painter } from '../render/index.ts';
import source from './fxaa.wgsl?raw';

/**
 * Smooths the steps that it finds in a camera's finished picture. It is cheaper than the camera's
 * `msaa`, which you would turn off, and also catches edges within textures, but it softens detail.
 */
export const Fxaa = component('Fxaa', {}, { onAdd: bringsNode(() => fxaa) });

const fxaa: GraphNode = {
  stage: 'antiAliasing',
  camera: Fxaa,
  run(view) {
    const [from, to] = view.swap();
    view.world.resource(mut(Painter)).paint(
      view.encoder,
      { source, entryPoint: 'fxaa' },
      [
        ['texture', from.view],
        ['sampler', view.gpu.smooth],
      ],
      to,
    );
  },
};
