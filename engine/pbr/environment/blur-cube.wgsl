@group(0) @binding(2) var source: texture_cube<f32>;

// The middle of step `at` of `count`, and an angle that the golden ratio keeps apart from the others.
fn spiral(at: f32, count: f32) -> vec2f {
  return vec2f((at + 0.5) / count, at * 2.3999632);
}

fn around(normal: vec3f, cosine: f32, angle: f32) -> vec3f {
  let right = normalize(cross(select(vec3f(0.0, 1.0, 0.0), vec3f(1.0, 0.0, 0.0), abs(normal.y) > 0.999), normal));
  let sine = sqrt(max(1.0 - cosine * cosine, 0.0));
  return (right * cos(angle) + cross(normal, right) * sin(angle)) * sine + normal * cosine;
}

// Reads from the mip level whose texels cover this solid angle, so that few samples give no speckle.
fn sample_over(direction: vec3f, solid_angle: f32) -> vec3f {
  let size = f32(textureDimensions(source).x);
  let level = 0.5 * log2(solid_angle * 6.0 * size * size / 12.566371);
  return textureSampleLevel(source, source_sampler, direction, max(level + 0.5, log2(size / face.size))).rgb;
}

// What a surface of one roughness mirrors, seen head on.
@fragment
fn blur_reflections(in: Corner) -> @location(0) vec4f {
  let normal = face_direction(in.uv);
  if face.roughness == 0.0 {
    return vec4f(sample_over(normal, 1e-12), 1.0);
  }
  let squared_alpha = pow(face.roughness, 4.0);
  // The smaller levels are the rougher ones, and can afford the samples that they need.
  let count = clamp(4096.0 / face.size, 48.0, 256.0);
  var total = vec4f();
  for (var at = 0.0; at < count; at += 1.0) {
    let point = spiral(at, count);
    let squared_cosine = (1.0 - point.x) / (1.0 + (squared_alpha - 1.0) * point.x);
    let direction = reflect(-normal, around(normal, sqrt(squared_cosine), point.y));
    let spread = squared_cosine * (squared_alpha - 1.0) + 1.0;
    let likelihood = squared_alpha / (12.566371 * spread * spread);
    total += vec4f(sample_over(direction, 1.0 / (count * likelihood)), 1.0) * max(dot(normal, direction), 0.0);
  }
  return total / total.a;
}

// The average light that falls on a matt surface.
@fragment
fn blur_diffuse(in: Corner) -> @location(0) vec4f {
  let normal = face_direction(in.uv);
  var total = vec3f();
  for (var at = 0.0; at < 256.0; at += 1.0) {
    let point = spiral(at, 256.0);
    let cosine = sqrt(1.0 - point.x);
    total += sample_over(around(normal, cosine, point.y), 3.1415927 / (256.0 * max(cosine, 0.3)));
  }
  return vec4f(total / 256.0, 1.0);
}
