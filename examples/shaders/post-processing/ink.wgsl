#import covey::prepass

// #region edge
// Whether the surface breaks or folds between a pixel and one of its neighbours.
fn is_edge(uv: vec2f, offset: vec2f) -> bool {
  let beside = uv + offset * uniforms.width / view.size;
  let normal = prepass_normal(uv);
  let gap = dot(prepass_position(beside) - prepass_position(uv), normal);
  return abs(gap) > 0.06 || distance(normal, prepass_normal(beside)) > 0.6;
}
// #endregion

// #region fragment
fn fragment(in: Pixel) -> vec4f {
  let slant = in.uv.x + (in.uv.y - 0.5) * 0.15;
  if slant < uniforms.reveal * 0.5 {
    return vec4f(vec3f(exp(2.0 - prepass_depth(in.uv) * 0.33)), 1.0);
  }
  if slant < uniforms.reveal {
    return vec4f(pow(prepass_normal(in.uv) * 0.5 + 0.5, vec3f(2.2)), 1.0);
  }
  let inked = is_edge(in.uv, vec2f(1.0, 0.0)) || is_edge(in.uv, vec2f(0.0, 1.0));
  return select(in.color, uniforms.ink, inked);
}
// #endregion
