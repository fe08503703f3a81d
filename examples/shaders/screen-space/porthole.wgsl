const ZOOM = 1.9;
const FOCUS = vec2f(0.41, 0.48);

// #region cover
// Fills the screen with the image, cropping it rather than stretching it.
fn cover(uv: vec2f) -> vec2f {
  let fit = view.size / vec2f(textureDimensions(scenery));
  return FOCUS + (uv - 0.5) * fit / max(fit.x, fit.y) / ZOOM;
}
// #endregion

// #region fragment
fn fragment(in: Surface) -> vec4f {
  let uv = cover(in.screen_uv);
  let color = textureSample(scenery, scenery_sampler, uv).rgb;
  let light = 0.95 + 0.4 * dot(in.normal, vec3f(-0.5, 0.8, 0.2));
  return vec4f(color * light, 1.0);
}
// #endregion
