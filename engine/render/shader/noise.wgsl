// An unrelated number from 0 to 1 for each point. Integer steps make it the same on every GPU.
fn hash(point: vec3f) -> f32 {
  // -0 and 0 are one point, with different bits.
  let bits = select(bitcast<vec3u>(point), vec3u(), point == vec3f());
  var state = 0x9e3779b9u;
  for (var axis = 0; axis < 3; axis++) {
    state ^= bits[axis];
    state = (state ^ (state >> 16u)) * 0x7feb352du;
    state = (state ^ (state >> 15u)) * 0x846ca68bu;
  }
  return f32(state >> 8u) / 16777216.0;
}

// Smooth, from 0 to 1, with features about a unit across.
fn noise(point: vec3f) -> f32 {
  let cell = floor(point);
  let blend = smoothstep(vec3f(0.0), vec3f(1.0), point - cell);
  var total = 0.0;
  for (var corner = 0u; corner < 8u; corner++) {
    let offset = vec3f((vec3u(corner) >> vec3u(0u, 1u, 2u)) & vec3u(1u));
    let weights = mix(1.0 - blend, blend, offset);
    total += hash(cell + offset) * weights.x * weights.y * weights.z;
  }
  return total;
}

// Four layers of noise, each finer and fainter than the last.
fn fractal_noise(point: vec3f) -> f32 {
  var total = 0.0;
  for (var scale = 1.0; scale < 16.0; scale *= 2.0) {
    total += noise(point * scale + scale * 7.3) / scale;
  }
  return total / 1.875;
}
