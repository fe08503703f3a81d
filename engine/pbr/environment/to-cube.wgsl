@group(0) @binding(2) var picture: texture_2d<f32>;

@fragment
fn cube_from_strip(in: Corner) -> @location(0) vec4f {
  return textureLoad(picture, vec2u(in.clip.xy + vec2f(0.0, face.index * face.size)), 0);
}

@fragment
fn cube_from_panorama(in: Corner) -> @location(0) vec4f {
  let direction = face_direction(in.uv);
  let uv = vec2f(0.5 + atan2(direction.x, -direction.z) / 6.2831853, acos(clamp(direction.y, -1.0, 1.0)) / 3.1415927);
  return textureSampleLevel(picture, source_sampler, uv, 0.0);
}
