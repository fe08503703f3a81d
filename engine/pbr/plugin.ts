import { Extract, type Plugin, plugin } from '../app/index.ts';
import { mut } from '../ecs/index.ts';
import { Phases } from '../render/index.ts';
import { extractLights, extractMeshes3d } from './extract.ts';
import { Solid } from './phase.ts';

export const PbrPlugin: Plugin = plugin('Pbr', {
  build: (app) => app.addSystems(Extract, extractMeshes3d, extractLights),
  // Opaque things go first, so that a camera which also draws 2D lays that over them.
  ready: ({ world }) => void world.resource(mut(Phases)).unshift(world.resource(mut(Solid))),
});
