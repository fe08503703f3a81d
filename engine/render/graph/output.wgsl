#import covey::color

@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var picture_sampler: sampler;

@fragment
fn output(in: Corner) -> @location(0) vec4f {
  return textureSample(picture, picture_sampler, in.uv);
}

// Moves each pixel by up to half a step of the screen's, so that rounding averages out.
@fragment
fn output_debanded(in: Corner) -> @location(0) vec4f {
  let color = textureSample(picture, picture_sampler, in.uv);
  let noise = fract(dot(floor(in.clip.xy), vec2f(0.7548777, 0.5698403))) - 0.5;
  return vec4f(from_srgb(max(to_srgb(max(color.rgb, vec3f())) + noise / 255.0, vec3f())), color.a);
}

// A page multiplies by alpha after the sRGB curve, and the renderer before it. Light that was only
// added has no alpha, and is given just enough to show.
@fragment
fn output_to_page(in: Corner) -> @location(0) vec4f {
  let color = textureLoad(picture, vec2u(in.clip.xy), 0);
  let alpha = max(color.a, max(color.r, max(color.g, color.b)));
  return vec4f(from_srgb(to_srgb(color.rgb / max(alpha, 1e-6)) * alpha), alpha);
}
