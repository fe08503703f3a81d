#import covey::color

// #region vertex
fn vertex(in: Vertex) -> Vertex {
  let stroke = in.data.z;
  // uv.y runs from the nose to the tail, which swings the most.
  var out = in;
  out.position.x += 0.16 * in.uv.y * in.uv.y * sin(in.uv.y * 4.0 - stroke);
  return out;
}
// #endregion

// #region surface
fn surface(in: Surface) -> Surface {
  let tint = hue(in.data.x);
  let scales = pow(tint / tint.r, vec3f(1.5));
  let stripes = in.data.y;
  let along = saturate((in.uv.y - 0.18) / 0.6);
  let band = smoothstep(0.5, 0.7, -cos(along * stripes * 6.2831853));
  let eye = distance(vec2f(abs(in.uv.x - 0.5) * 0.8, in.uv.y), vec2f(0.16, 0.1));

  var out = in;
  out.color = vec4f(mix(scales, vec3f(1.0), band) * smoothstep(0.02, 0.03, eye), 1.0);
  return out;
}
// #endregion
