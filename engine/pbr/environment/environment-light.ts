import { handleOf } from '../../asset/index.ts';
import { component, f32, mut, quat, resource } from '../../ecs/index.ts';
import {
  bringsNode,
  GpuImages,
  type GraphNode,
  type ImageAsset,
  Images,
  RenderDevice,
} from '../../render/index.ts';
import { handoverOf } from '../solid-view.ts';
import source from './blur-cube.wgsl?raw';
import { type Cube, Cubes, drawCube } from './cubes.ts';

/** One for each fifth of roughness. */
const LEVELS = 6;

/**
 * Lights what a 3D camera sees with an image of the surroundings, which is also what shiny things
 * reflect. It takes the same images as {@link Skybox}, and blurs one each time that it changes, which
 * is slow, so do not draw on it in every frame.
 *
 * @example
 * const world = new World();
 * const image = world.resource(AssetServer).load(Images, 'assets/studio.hdr');
 * world.spawn(Camera3d, EnvironmentLight({ image }));
 */
export const EnvironmentLight = component(
  'EnvironmentLight',
  {
    /** A panorama, or six faces. */
    image: handleOf(Images),
    /** Multiplies its light. Default 1. */
    intensity: f32(1),
    /** Turns the surroundings. Default: no turn. */
    rotation: quat(),
  },
  { onAdd: bringsNode(() => environmentLight) },
);

const Blurred = resource('BlurredCubes', (world) =>
  world.resource(mut(GpuImages)).derive((_, handle) => {
    const cube = world.resource(mut(Cubes)).get(handle);
    if (!cube) return undefined;
    const sampler = world.resource(mut(RenderDevice)).smooth;
    const blur = (entryPoint: string, size: number, levels: number): Cube =>
      drawCube(world, {
        size,
        levels,
        drawsLevels: true,
        source,
        entryPoint,
        sampler,
        from: ['cube', cube.view],
      });
    const reflections = blur('blur_reflections', cube.texture.width > 128 ? 256 : 128, LEVELS);
    const diffuse = blur('blur_diffuse', 16, 1);
    return {
      reflections,
      diffuse,
      destroy: () => [reflections, diffuse].forEach((made) => made.destroy()),
    };
  }),
);

const environmentLight: GraphNode = {
  stage: 'lighting',
  camera: EnvironmentLight,
  run(view) {
    const light = view.world.get(view.entity, EnvironmentLight);
    const blurred = view.world.resource(mut(Blurred)).get(light?.image);
    if (!light || !blurred) return;
    handoverOf(view).surroundings = {
      reflections: blurred.reflections.view,
      diffuse: blurred.diffuse.view,
      coarsestLevel: LEVELS - 1,
      intensity: light.intensity,
      rotation: light.rotation,
    };
  },
};
