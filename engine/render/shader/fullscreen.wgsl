struct Corner {
  @builtin(position) clip: vec4f,
  @location(0) uv: vec2f,
}

// One triangle, large enough to cover the target, as far away as can be.
@vertex
fn cover_target(@builtin(vertex_index) index: u32) -> Corner {
  let uv = vec2f(f32(index & 1u), f32(index >> 1u)) * 2.0;
  return Corner(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0), uv);
}
