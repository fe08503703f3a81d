import type { Accessor, Animation, Node } from '@gltf-transform/core';
import type { TrackInit } from '../animation/index.ts';
import { floatsOf } from './meshes.ts';

const INTERPOLATIONS = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'cubic' } as const;

export function readTracks(animation: Animation, ids: ReadonlyMap<Node, string>): TrackInit[] {
  const timelines = new Map<Accessor, Float32Array>();
  return animation.listChannels().flatMap((channel) => {
    const [node, property, sampler] = [
      channel.getTargetNode(),
      channel.getTargetPath(),
      channel.getSampler(),
    ];
    const [input, output] = [sampler?.getInput(), sampler?.getOutput()];
    // A channel with no node belongs to an extension, which has been warned of.
    if (!node || !property || !sampler || !input || !output) return [];
    if (!timelines.has(input)) timelines.set(input, floatsOf(input));
    const interpolation = INTERPOLATIONS[sampler.getInterpolation()];
    return {
      target: ids.get(node),
      property,
      interpolation,
      times: timelines.get(input),
      values: floatsOf(output),
    } as TrackInit;
  });
}
