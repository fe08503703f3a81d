import { Extract, type Plugin, plugin } from '../app/index.ts';
import { chain, mut } from '../ecs/index.ts';
import { Renderer } from '../render/index.ts';
import { extractMeshes2d, extractSprites } from './extract.ts';
import { drawFlat, Flat } from './flat.ts';

export const SpritePlugin: Plugin = plugin('Sprite', {
  build: (app) => app.addSystems(Extract, chain(extractMeshes2d, extractSprites)),
  ready({ world }) {
    const { nodes, scenes } = world.resource(mut(Renderer));
    scenes.push(world.resource(mut(Flat)).scene);
    nodes.add(drawFlat);
  },
});
