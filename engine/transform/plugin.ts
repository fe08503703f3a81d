import { type Plugin, plugin, PostUpdate } from '../app/index.ts';
import { type SystemSet, systemSet } from '../ecs/index.ts';
import { propagateTransforms } from './propagate.ts';

/** The engine's work on `GlobalTransform`, in `PostUpdate`. Run after it to read this frame's. */
export const TransformSystems: SystemSet = systemSet('TransformSystems');

/** Keeps every `GlobalTransform` up to date. The 2D and 3D groups include it. */
export const TransformPlugin: Plugin = plugin('Transform', (app) =>
  app.addSystems(PostUpdate, propagateTransforms.inSet(TransformSystems)),
);
