import { mut, resource, type World } from '../../ecs/index.ts';
import {
  type Bound,
  fullLevelCount,
  GpuImages,
  HDR_FORMAT,
  Painter,
  RenderDevice,
  sliceOf,
} from '../../render/index.ts';
import faceSource from './cube-face.wgsl?raw';
import toCube from './to-cube.wgsl?raw';

export interface Cube {
  readonly texture: GPUTexture;
  readonly view: GPUTextureView;
  destroy(): void;
}

export interface CubeRecipe {
  readonly size: number;
  /** How many mip levels it has. */
  readonly levels: number;
  /** Whether the shader draws each level, at a roughness from 0 to 1. If not, they are shrunk from the first. */
  readonly drawsLevels: boolean;
  readonly source: string;
  readonly entryPoint: string;
  readonly sampler: GPUSampler;
  readonly from: Bound;
}

export function drawCube(world: World, recipe: CubeRecipe): Cube {
  const { size, levels, drawsLevels, entryPoint, sampler, from } = recipe;
  const gpu = world.resource(mut(RenderDevice));
  const texture = gpu.device.createTexture({
    label: entryPoint,
    size: [size, size, 6],
    format: HDR_FORMAT,
    mipLevelCount: levels,
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.RENDER_ATTACHMENT,
  });
  const effect = { source: `${faceSource}\n${recipe.source}`, entryPoint };
  gpu.submit((encoder) => {
    for (let level = 0; level < (drawsLevels ? levels : 1); level++) {
      for (let face = 0; face < 6; face++) {
        const uniform = gpu.scratch.uniform([face, level && level / (levels - 1), size >> level]);
        const bound: Bound[] = [['uniform', uniform], ['sampler', sampler], from];
        world.resource(mut(Painter)).paint(encoder, effect, bound, sliceOf(texture, level, face));
      }
    }
    if (!drawsLevels) world.resource(mut(GpuImages)).fillMipmaps(encoder, texture);
  });
  return {
    texture,
    view: texture.createView({ dimension: 'cube' }),
    destroy: () => texture.destroy(),
  };
}

/** Each image that is used as surroundings, as a cube. */
export const Cubes = resource('Cubes', (world) => {
  const images = world.resource(mut(GpuImages));
  return images.derive(({ width, height, layers }, handle): Cube | undefined => {
    const picture = images.get(handle, 'color');
    if (!picture) return undefined;
    if (width === height && layers % 6 === 0) {
      // The image owns this texture, which keeps its compression and its own mip levels.
      const { texture } = picture;
      return { texture, view: texture.createView({ dimension: 'cube' }), destroy() {} };
    }
    const isStrip = height === width * 6;
    // A power of two halves evenly, so that no texel of a small, bright sun is skipped in the mip levels.
    const size = isStrip ? width : 2 ** Math.ceil(Math.log2(Math.max(width / 4, 1)));
    return drawCube(world, {
      size,
      levels: fullLevelCount(size, size),
      drawsLevels: false,
      source: toCube,
      entryPoint: isStrip ? 'cube_from_strip' : 'cube_from_panorama',
      sampler: world
        .resource(mut(RenderDevice))
        .sampler({ magFilter: 'linear', minFilter: 'linear', addressModeU: 'repeat' }),
      from: ['texture', picture.view],
    });
  });
});
