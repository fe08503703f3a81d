import { component, mut } from '../ecs/index.ts';
import {
  bringsNode,
  DEPTH_FORMAT,
  depthAttachment,
  type GraphNode,
  HDR_FORMAT,
} from '../render/index.ts';
import { Camera3d } from './components.ts';
import { Solid } from './solid-scene.ts';
import { opaqueDraws } from './solid-view.ts';

/**
 * Has a 3D camera first draw the depth of its opaque and masked meshes, one sample a pixel. Materials
 * and post-processing read it through `#import covey::prepass`.
 */
export const DepthPrepass = component('DepthPrepass', {}, { onAdd: bringsNode(() => prepass) });

/** Has that prepass record each pixel's normal too. */
export const NormalPrepass = component('NormalPrepass', {}, { requires: [DepthPrepass] });

const prepass: GraphNode = {
  stage: 'prepass',
  camera: DepthPrepass,
  run(view) {
    const { world, entity, sight } = view;
    if (!sight || !world.has(entity, Camera3d)) return;
    const depth = view.attachment('prepass', DEPTH_FORMAT).view;
    const normal = world.has(entity, NormalPrepass)
      ? view.attachment('prepass', HDR_FORMAT).view
      : undefined;
    const pass = view.encoder.beginRenderPass({
      colorAttachments: normal ? [{ view: normal, loadOp: 'clear', storeOp: 'store' }] : [],
      depthStencilAttachment: depthAttachment(depth),
    });
    world.resource(mut(Solid)).drawer.draw(pass, opaqueDraws(view, sight), {
      kind: normal ? 'normal' : 'depth',
      view: view.group(),
      features: [],
      format: normal && HDR_FORMAT,
      samples: 1,
      isMirrored: view.lens?.isMirrored,
    });
    pass.end();
    view.prepass = { depth, normal };
  },
};
