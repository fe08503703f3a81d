import { component, f32, mut, oneOf } from '../ecs/index.ts';
import { bringsNode, type GraphNode, Hdr, Painter } from '../render/index.ts';
import source from './tonemapping.wgsl?raw';

/**
 * Squeezes a camera's light, backdrop included, into what a screen can show. Without this, colours
 * come out as given and anything brighter than white is cut off.
 */
export const Tonemapping = component(
  'Tonemapping',
  {
    /**
     * `'aces'`, the default, has strong contrast, like film. `'agx'` is softer, and fades bright
     * colours to white without changing their hue. `'reinhard'` is the simplest, and looks flat.
     * `'none'` applies only the exposure.
     */
    curve: oneOf('aces', 'agx', 'reinhard', 'none'),
    /** Multiplies the light first. Default 1. */
    exposure: f32(1),
  },
  { requires: [Hdr], onAdd: bringsNode(() => tonemapping) },
);

const tonemapping: GraphNode = {
  stage: 'tonemapping',
  camera: Tonemapping,
  run(view) {
    const { curve = 'none', exposure = 1 } = view.world.get(view.entity, Tonemapping) ?? {};
    if (curve === 'none' && exposure === 1) return;
    const [from, to] = view.swap();
    view.world.resource(mut(Painter)).paint(
      view.encoder,
      { source, entryPoint: `tonemap_${curve}` },
      [
        ['texture', from.view],
        ['uniform', view.gpu.scratch.uniform([exposure])],
      ],
      to,
    );
  },
};
