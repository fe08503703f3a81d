// #region wave
// How far the cloth is blown out of its plane. At the pole, uv.x is 0.
fn billow(uv: vec2f) -> f32 {
  let phase = uv.x * 11.0 + uv.y * 3.0 - view.time * uniforms.wind;
  return sqrt(uv.x) * (0.2 * sin(phase) + 0.04 * sin(phase * 1.7 - uv.y * 9.0));
}
// #endregion

// #region vertex
fn vertex(in: Vertex) -> Vertex {
  let here = billow(in.uv);
  // A hundredth of a unit further along each side of the 3 by 2 sheet.
  let across = billow(in.uv + vec2f(0.01 / 3.0, 0.0));
  let down = billow(in.uv + vec2f(0.0, 0.01 / 2.0));

  var out = in;
  out.position.y += here;
  out.normal = normalize(vec3f(here - across, 0.01, here - down));
  return out;
}
// #endregion

// #region surface
fn surface(in: Surface) -> Surface {
  let zigzag = abs(fract(in.uv.x * 9.0) - 0.5) * 0.14;
  let border = smoothstep(0.44, 0.445, abs(in.uv.y - 0.5) + zigzag);
  let ground = mix(uniforms.cloth.rgb, uniforms.trim.rgb, border);

  let spot = (in.uv - 0.5) * vec2f(1.8, 1.6) + 0.5;
  let bird = textureSample(emblem, emblem_sampler, spot);

  var out = in;
  out.color = vec4f(mix(ground, bird.rgb, bird.a), 1.0);
  return out;
}
// #endregion
