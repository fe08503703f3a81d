import { handleOf } from '../../asset/index.ts';
import { component, f32, mut, quat } from '../../ecs/index.ts';
import {
  bringsNode,
  DEPTH_FORMAT,
  fullscreenRecipe,
  type GraphNode,
  Images,
  Pipelines,
} from '../../render/index.ts';
import { rotationWords } from '../light/bind-lighting.ts';
import { Cubes } from './cubes.ts';
import source from './skybox.wgsl?raw';

/**
 * Draws an image of the surroundings behind everything that a camera sees. It lights nothing: add an
 * {@link EnvironmentLight} for that.
 *
 * A cubemap has the faces +X, -X, +Y, -Y, +Z and -Z: as six square layers, which is how a KTX2 cubemap
 * loads, or from the top of an image six times as tall as it is wide. Any other image is an
 * equirectangular panorama, with -Z in its middle.
 */
export const Skybox = component(
  'Skybox',
  {
    /** A panorama, or six faces. Until it has loaded, the camera's `clearColor` shows. */
    image: handleOf(Images),
    /** Multiplies its light. Default 1. */
    intensity: f32(1),
    /** Turns the surroundings. Default: no turn. */
    rotation: quat(),
  },
  { onAdd: bringsNode(() => skybox) },
);

const skybox: GraphNode = {
  stage: 'sky',
  camera: Skybox,
  run(view) {
    const { world, gpu, format, samples } = view;
    const sky = world.get(view.entity, Skybox);
    const cube = world.resource(mut(Cubes)).get(sky?.image);
    if (!sky || !cube || !view.lens) return;
    const group = gpu.groups.of([
      view.uniform,
      ['uniform', gpu.scratch.uniform([...rotationWords(sky.rotation), sky.intensity])],
      ['cube', cube.view],
      ['sampler', gpu.smooth],
    ]);
    const pipeline = world.resource(mut(Pipelines)).get(`skybox ${format} ${samples}`, () =>
      fullscreenRecipe(
        gpu,
        { source, entryPoint: 'skybox' },
        [group],
        { format },
        {
          // It is drawn after the opaque meshes, and only where they left the depth clear.
          depthStencil: { format: DEPTH_FORMAT, depthCompare: 'equal', depthWriteEnabled: false },
          multisample: { count: samples },
        },
      ),
    );
    view.pass.setPipeline(pipeline);
    view.pass.setBindGroup(0, group.group);
    view.pass.draw(3);
  },
};
