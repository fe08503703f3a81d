@group(0) @binding(0) var source: texture_2d<f32>;
@group(0) @binding(1) var source_sampler: sampler;

struct Corner {
  @builtin(position) clip: vec4f,
  @location(0) uv: vec2f,
}

// One triangle, large enough to cover the target.
@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Corner {
  let uv = vec2f(f32(index & 1u), f32(index >> 1u)) * 2.0;
  return Corner(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0), uv);
}

@fragment
fn copy(in: Corner) -> @location(0) vec4f {
  return textureSample(source, source_sampler, in.uv);
}

@fragment
fn premultiply(in: Corner) -> @location(0) vec4f {
  let color = textureLoad(source, vec2u(in.clip.xy), 0);
  return vec4f(color.rgb * color.a, color.a);
}
