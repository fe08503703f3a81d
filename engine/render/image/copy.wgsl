@group(0) @binding(0) var source: texture_2d<f32>;
@group(0) @binding(1) var source_sampler: sampler;

@fragment
fn shrink(in: Corner) -> @location(0) vec4f {
  return textureSample(source, source_sampler, in.uv);
}

@fragment
fn copy(in: Corner) -> @location(0) vec4f {
  // The largest half float. Anything above it would become infinity.
  return min(textureLoad(source, vec2u(in.clip.xy), 0), vec4f(65504.0));
}

@fragment
fn premultiply(in: Corner) -> @location(0) vec4f {
  let color = min(textureLoad(source, vec2u(in.clip.xy), 0), vec4f(65504.0));
  return vec4f(color.rgb * color.a, color.a);
}

@fragment
fn make_opaque(in: Corner) -> @location(0) vec4f {
  return vec4f(textureLoad(source, vec2u(in.clip.xy), 0).rgb, 1.0);
}
