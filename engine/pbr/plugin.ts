import { Extract, type Plugin, plugin } from '../app/index.ts';
import { chain, mut } from '../ecs/index.ts';
import { Renderer } from '../render/index.ts';
import { extractMeshes3d } from './extract.ts';
import { extractLights } from './light/light-list.ts';
import { extractPoses } from './poses.ts';
import { Solid } from './solid-scene.ts';
import { SOLID_NODES } from './solid-view.ts';

export const PbrPlugin: Plugin = plugin('Pbr', {
  build: (app) => app.addSystems(Extract, chain(extractMeshes3d, extractPoses, extractLights)),
  ready({ world }) {
    const { nodes, scenes } = world.resource(mut(Renderer));
    scenes.push(world.resource(mut(Solid)).scene);
    for (const node of SOLID_NODES) nodes.add(node);
  },
});
