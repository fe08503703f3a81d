export { type AnimationClip, AnimationClips, type TrackInit } from './clip.ts';
export { type AnimationGraph, AnimationGraphs, type AnimationNode } from './graph.ts';
export { AnimatedBy, AnimationPlayer, AnimationTarget, RestPose } from './player.ts';
export { AnimationPlugin, AnimationSystems } from './plugin.ts';
