import { Extract, type Plugin, plugin } from '../app/index.ts';
import { chain, mut } from '../ecs/index.ts';
import { Phases } from '../render/index.ts';
import { extractMeshes2d, extractSprites } from './extract.ts';
import { Flat } from './phase.ts';

export const SpritePlugin: Plugin = plugin('Sprite', {
  build: (app) => app.addSystems(Extract, chain(extractMeshes2d, extractSprites)),
  ready: ({ world }) => void world.resource(mut(Phases)).push(world.resource(mut(Flat))),
});
