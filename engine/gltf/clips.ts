import type { Accessor, Animation, Node } from '@gltf-transform/core';
import type { TrackInit } from '../animation/index.ts';
import { floatsOf } from './meshes.ts';

const INTERPOLATIONS = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'cubic' } as const;

/** How many bytes its tracks take. Channels can share a sampler, but each gets a copy. */
export function sizeOfClip(animation: Animation): number {
  return animation
    .listChannels()
    .flatMap((channel) => [channel.getSampler()?.getInput(), channel.getSampler()?.getOutput()])
    .reduce((sum, accessor) => sum + 4 * (accessor?.getArray()?.length ?? 0), 0);
}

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
