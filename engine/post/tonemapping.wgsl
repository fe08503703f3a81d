@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var<uniform> exposure: f32;

// How much of a pixel is covered. Added light has colour and no alpha, and counts by its brightness.
fn coverage(color: vec4f) -> f32 {
  return clamp(max(max(color.r, color.g), max(color.b, color.a)), 1e-6, 1.0);
}

// The light of a pixel, no longer multiplied by its coverage.
fn exposed(in: Corner) -> vec3f {
  let color = textureLoad(picture, vec2u(in.clip.xy), 0);
  return clamp(color.rgb * exposure / coverage(color), vec3f(), vec3f(65000.0));
}

fn finished(mapped: vec3f, in: Corner) -> vec4f {
  let color = textureLoad(picture, vec2u(in.clip.xy), 0);
  return vec4f(saturate(mapped) * coverage(color), color.a);
}

@fragment
fn tonemap_none(in: Corner) -> @location(0) vec4f {
  let light = exposed(in);
  return finished(light, in);
}

@fragment
fn tonemap_reinhard(in: Corner) -> @location(0) vec4f {
  let light = exposed(in);
  return finished(light / (1.0 + light), in);
}

// Stephen Hill's fit to the ACES reference transforms.
@fragment
fn tonemap_aces(in: Corner) -> @location(0) vec4f {
  let light = exposed(in);
  // The transform darkens middle grey, which this gain undoes.
  let wide = light * 1.6 * mat3x3f(0.59719, 0.35458, 0.04823, 0.076, 0.90834, 0.01566, 0.0284, 0.13383, 0.83777);
  let curved = (wide * (wide + 0.0245786) - 0.000090537) / (wide * (0.983729 * wide + 0.432951) + 0.238081);
  let color = curved * mat3x3f(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);
  return finished(color, in);
}

// Troy Sobotka's AgX, with Benjamin Wrensch's polynomial for its curve.
@fragment
fn tonemap_agx(in: Corner) -> @location(0) vec4f {
  let light = exposed(in);
  let inset = mat3x3f(0.842479, 0.042328, 0.042376, 0.078434, 0.878469, 0.078434, 0.079224, 0.079166, 0.879143);
  let outset = mat3x3f(1.196879, -0.052897, -0.052972, -0.098021, 1.151903, -0.098043, -0.09903, -0.098961, 1.151074);
  // From ten stops below middle grey to six and a half above.
  let x = saturate((log2(max(inset * light, vec3f(1e-10))) + 12.47393) / 16.5);
  let curved = (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
  return finished(pow(max(outset * curved, vec3f(1e-10)), vec3f(2.2)), in);
}
