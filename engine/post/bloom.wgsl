struct Settings {
  intensity: f32,
  threshold: f32,
}

@group(0) @binding(0) var source: texture_2d<f32>;
@group(0) @binding(1) var smooth_sampler: sampler;
@group(0) @binding(2) var<uniform> settings: Settings;
@group(0) @binding(3) var picture: texture_2d<f32>;

// The average of four filtered samples, each `reach` texels away on a diagonal.
fn corners(uv: vec2f, reach: f32) -> vec3f {
  let step = reach / vec2f(textureDimensions(source));
  let flipped = vec2f(step.x, -step.y);
  return 0.25 * (textureSample(source, smooth_sampler, uv + step) + textureSample(source, smooth_sampler, uv - step)
    + textureSample(source, smooth_sampler, uv + flipped) + textureSample(source, smooth_sampler, uv - flipped)).rgb;
}

fn shrunk(uv: vec2f) -> vec3f {
  return mix(textureSample(source, smooth_sampler, uv).rgb, corners(uv, 1.25), 0.75);
}

// The part of a colour that is above the threshold, with its hue kept.
fn spilling(color: vec3f) -> vec3f {
  let brightest = max(color.r, max(color.g, color.b));
  return color * max(brightest - settings.threshold, 0.0) / max(brightest, 1e-6);
}

@fragment
fn bloom_gather(in: Corner) -> @location(0) vec4f {
  // The cap keeps one glinting pixel from flashing across the picture.
  return vec4f(spilling(clamp(shrunk(in.uv), vec3f(), vec3f(256.0))), 1.0);
}

@fragment
fn bloom_shrink(in: Corner) -> @location(0) vec4f {
  return vec4f(shrunk(in.uv), 1.0);
}

@fragment
fn bloom_grow(in: Corner) -> @location(0) vec4f {
  return vec4f(mix(corners(in.uv, 0.5), corners(in.uv, 1.0), 0.4), 1.0);
}

// What spills is taken from where it was, so the picture gains no light.
@fragment
fn bloom_mix(in: Corner) -> @location(0) vec4f {
  let color = textureLoad(picture, vec2u(in.clip.xy), 0);
  return vec4f(color.rgb + (corners(in.uv, 0.5) - spilling(color.rgb)) * settings.intensity, color.a);
}
