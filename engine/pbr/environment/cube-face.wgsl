struct Face {
  index: f32,
  roughness: f32,
  // The texels along a side of the level that is being drawn.
  size: f32,
}

@group(0) @binding(0) var<uniform> face: Face;
@group(0) @binding(1) var source_sampler: sampler;

fn face_direction(uv: vec2f) -> vec3f {
  let p = uv * 2.0 - 1.0;
  var directions = array(
    vec3f(1.0, -p.y, -p.x),
    vec3f(-1.0, -p.y, p.x),
    vec3f(p.x, 1.0, p.y),
    vec3f(p.x, -1.0, -p.y),
    vec3f(p.x, -p.y, 1.0),
    vec3f(-p.x, -p.y, -1.0),
  );
  return normalize(directions[i32(face.index)]);
}
