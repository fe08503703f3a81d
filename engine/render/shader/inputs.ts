import type { Bound, Group } from '../gpu/bind-groups.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { ImageViews } from '../image/gpu-images.ts';
import type { ShaderInfo, ShaderValue } from './shader.ts';

/** The WGSL that declares a user's uniforms and textures, which are always group 1. */
export function declareInputs({ uniforms: { members }, textures }: ShaderInfo): string {
  const variables = textures.flatMap(([name, use, isArray]) =>
    use === 'output'
      ? [` ${name}: texture_storage_2d<rgba16float, write>`]
      : [` ${name}: texture_2d${isArray ? '_array' : ''}<f32>`, ` ${name}_sampler: sampler`],
  );
  if (members) variables.push('<uniform> uniforms: Uniforms');
  const lines = variables.map((variable, at) => `@group(1) @binding(${at}) var${variable};`);
  return (members ? `struct Uniforms { ${members} } ` : '') + lines.join(' ');
}

/** Binds them for this frame. `images` has one for each of the shader's textures. */
export function bindInputs(
  gpu: Gpu,
  { info, uniforms }: ShaderValue,
  images: readonly ImageViews[],
): Group {
  const bound = images.flatMap(({ view, layers, top, sampler }, at): Bound[] =>
    info.textures[at][1] === 'output'
      ? [['output', top]]
      : [info.textures[at][2] ? ['layers', layers] : ['texture', view], ['sampler', sampler]],
  );
  if (uniforms.length > 0) bound.push(['uniform', gpu.scratch.uniform(uniforms)]);
  return gpu.groups.of(bound);
}
