import { component, f32, mut } from '../ecs/index.ts';
import { clamp } from '../math/index.ts';
import {
  type Attachment,
  bringsNode,
  type GraphNode,
  Hdr,
  HDR_FORMAT,
  Painter,
} from '../render/index.ts';
import source from './bloom.wgsl?raw';

/** Copies taller than this only pass light along, so the glow is as wide on any screen. */
const TALLEST_GLOW = 256;
const SMALLEST = 6;

const BY_CONSTANT: GPUBlendComponent = { srcFactor: 'constant', dstFactor: 'one-minus-constant' };

/**
 * Lets bright light spill over its neighbours in a camera's picture, as it does in a lens. It shows
 * where things are several times brighter than white, so raise a material's `emissiveIntensity`.
 *
 * @example
 * new World().spawn(Camera3d, Bloom({ intensity: 0.2 }), Tonemapping);
 */
export const Bloom = component(
  'Bloom',
  {
    /** The share of the light that spills, from 0 to 1. Default 0.15. */
    intensity: f32(0.15),
    /** How far it goes, from 0, a tight halo, to 1, a haze over the picture. Default 0.65. */
    spread: f32(0.65),
    /** Only light above this level spills, where 1 is white. Default 0: all of it. */
    threshold: f32(),
  },
  { requires: [Hdr], onAdd: bringsNode(() => bloom) },
);

/** Halves the picture again and again, then blends each copy into the next larger. */
const bloom: GraphNode = {
  stage: 'bloom',
  camera: Bloom,
  run(view) {
    const { world, gpu, encoder, area } = view;
    const { intensity = 0, spread = 0, threshold = 0 } = world.get(view.entity, Bloom) ?? {};
    if (!(intensity > 0)) return;
    const [picture, result] = view.swap();
    const painter = world.resource(mut(Painter));
    const settings = gpu.scratch.uniform([Math.min(intensity, 1), threshold]);
    const paint = (entryPoint: string, from: Attachment, to: Attachment, share?: number): void =>
      painter.paint(
        encoder,
        { source, entryPoint },
        [
          ['texture', from.view],
          ['sampler', gpu.smooth],
          ['uniform', settings],
          ['texture', picture.view],
        ],
        to,
        share === undefined
          ? {}
          : {
              keep: true,
              blend: { color: BY_CONSTANT, alpha: BY_CONSTANT },
              setUp: (pass) => pass.setBlendConstant([share, share, share, share]),
            },
      );

    const copies: Attachment[] = [];
    let size = [area.width, area.height];
    do {
      size = size.map((side) => Math.ceil(side / 2));
      const copy = gpu.scratch.texture(`bloom ${copies.length}`, size, HDR_FORMAT);
      paint(copies.length ? 'bloom_shrink' : 'bloom_gather', copies.at(-1) ?? picture, copy);
      copies.push(copy);
    } while (size[1] >= 2 * SMALLEST);
    for (let at = copies.length - 2; at >= 0; at--) {
      const share = copies[at].texture.height > TALLEST_GLOW ? 1 : clamp(spread, 0, 1);
      paint('bloom_grow', copies[at + 1], copies[at], share);
    }
    paint('bloom_mix', copies[0], result);
  },
};
