import { type Plugin, plugin, PostUpdate } from '../app/index.ts';
import { propagateTransforms } from './propagate.ts';

/** Keeps every `GlobalTransform` up to date. The 2D and 3D groups include it. */
export const TransformPlugin: Plugin = plugin('Transform', (app) =>
  app.addSystems(PostUpdate, propagateTransforms),
);
