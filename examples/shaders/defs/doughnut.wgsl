#import covey::color
#import covey::noise

const TURN = 6.2831853;

// uv.x goes round the hole, and uv.y round the dough, with 0.25 on top.
fn surface(in: Surface) -> Surface {
  let from_top = abs(in.uv.y - 0.25);
  var color = mix(vec3f(0.72, 0.3, 0.06), vec3f(0.95, 0.62, 0.25), smoothstep(0.1, 0.27, from_top));
  var out = in;
  out.roughness = 0.8;

// #region iced
#ifdef ICED
  let edge = 0.19 + 0.018 * sin(in.uv.x * TURN * 7.0) + 0.01 * sin(in.uv.x * TURN * 12.0);
  let cover = smoothstep(0.0, 0.005, edge - from_top);
  color = mix(color, uniforms.icing.rgb, cover);
  out.roughness = mix(0.8, 0.3, cover);
#endif
// #endregion

// #region drizzled
#ifdef DRIZZLED
  let stripe = abs(fract(in.uv.x * #{STRIPES} + 0.25 * sin(in.uv.y * 24.0)) - 0.5);
  let width = 0.12 * smoothstep(0.0, 0.03, 0.19 - from_top);
  color = mix(color, vec3f(1.0, 0.92, 0.8), smoothstep(0.0, 0.03, width - stripe));
#endif
// #endregion

#ifdef SPRINKLED
  // One sprinkle in each cell of a grid, at an angle of its own.
  let grid = in.uv * vec2f(20.0, 12.0);
  let luck = hash(vec3f(floor(grid), 0.0));
  let along = vec2f(cos(luck * 40.0), sin(luck * 40.0));
  let offset = fract(grid) - 0.5;
  let gap = distance(offset, along * clamp(dot(offset, along), -0.28, 0.28));
  if from_top < 2.0 / 12.0 {
    color = mix(hue(luck) * 1.5, color, smoothstep(0.11, 0.15, gap));
  }
#endif

  out.color = vec4f(color, 1.0);
  return out;
}
