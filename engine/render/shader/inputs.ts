import type { Bound, Group } from '../gpu/bind-groups.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { GpuImage } from '../image/gpu-images.ts';
import type { ShaderInfo, ShaderValue } from './shader.ts';

/** The WGSL that declares a user's uniforms and textures, which are always group 1. */
export function declareInputs({ uniforms: { members }, textures }: ShaderInfo): string {
  const variables = textures.flatMap(([name, use]) =>
    use === 'output'
      ? [` ${name}: texture_storage_2d<rgba16float, write>`]
      : [` ${name}: texture_2d<f32>`, ` ${name}_sampler: sampler`],
  );
  if (members) variables.push('<uniform> uniforms: Uniforms');
  const lines = variables.map((variable, at) => `@group(1) @binding(${at}) var${variable};`);
  return (members ? `struct Uniforms { ${members} } ` : '') + lines.join(' ');
}

/** Binds them for this frame. `images` has one for each of the shader's textures. */
export function bindInputs(
  gpu: Gpu,
  { info, uniforms }: ShaderValue,
  images: readonly Pick<GpuImage, 'view' | 'top' | 'sampler'>[],
): Group {
  const bound = images.flatMap(({ view, top, sampler }, at): Bound[] =>
    info.textures[at][1] === 'output'
      ? [['output', top]]
      : [
          ['texture', view],
          ['sampler', sampler],
        ],
  );
  if (uniforms.length > 0) bound.push(['uniform', gpu.scratch.uniform(uniforms)]);
  return gpu.groups.of(bound);
}
