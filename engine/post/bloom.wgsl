struct Settings {
  intensity: f32,
  threshold: f32,
}

@group(0) @binding(0) var source: texture_2d<f32>;
@group(0) @binding(1) var smooth_sampler: sampler;
@group(0) @binding(2) var<uniform> settings: Settings;
@group(0) @binding(3) var picture: texture_2d<f32>;

// The average of eight filtered samples in a circle. Four would leave a small light's glow square.
fn ring(uv: vec2f, radius: f32) -> vec3f {
  let reach = radius / vec2f(textureDimensions(source));
  var total = vec3f();
  var spoke = vec2f(0.9238795, 0.3826834);
  for (var tap = 0; tap < 8; tap++) {
    total += textureSample(source, smooth_sampler, uv + spoke * reach).rgb;
    spoke = vec2f(spoke.x - spoke.y, spoke.x + spoke.y) * 0.7071068;
  }
  return total / 8.0;
}

fn blurred(uv: vec2f, radius: f32) -> vec3f {
  return mix(textureSample(source, smooth_sampler, uv).rgb, ring(uv, radius), 0.75);
}

// The part of a colour that is above the threshold, with its hue kept.
fn spilling(color: vec3f) -> vec3f {
  let brightest = max(color.r, max(color.g, color.b));
  return color * max(brightest - settings.threshold, 0.0) / max(brightest, 1e-6);
}

@fragment
fn bloom_gather(in: Corner) -> @location(0) vec4f {
  // The cap keeps one glinting pixel from flashing across the picture.
  return vec4f(spilling(clamp(blurred(in.uv, 1.75), vec3f(), vec3f(256.0))), 1.0);
}

@fragment
fn bloom_shrink(in: Corner) -> @location(0) vec4f {
  return vec4f(blurred(in.uv, 1.75), 1.0);
}

@fragment
fn bloom_grow(in: Corner) -> @location(0) vec4f {
  return vec4f(blurred(in.uv, 1.15), 1.0);
}

// What spills is taken from where it was, so the picture gains no light.
@fragment
fn bloom_mix(in: Corner) -> @location(0) vec4f {
  let color = textureLoad(picture, vec2u(in.clip.xy), 0);
  return vec4f(color.rgb + (textureSample(source, smooth_sampler, in.uv).rgb - spilling(color.rgb)) * settings.intensity, color.a);
}
