struct View {
  clip_from_world: mat4x4f,
  view_from_world: mat4x4f,
  world_from_view: mat4x4f,
  view_from_clip: mat4x4f,
  position: vec3f,
  // Seconds since the app started.
  time: f32,
  forward: vec3f,
  // 1 for a perspective camera, and 0 for an orthographic one.
  perspective: f32,
  // In pixels.
  size: vec2f,
  // How many pixels make a CSS pixel.
  pixel_ratio: f32,
}

@group(0) @binding(0) var<uniform> view: View;

fn direction_to_eye(position: vec3f) -> vec3f {
  return normalize(select(-view.forward, view.position - position, view.perspective > 0.0));
}

// Where a point of the picture is in the camera's space. Depth runs from 1, nearest, to 0.
fn view_position(uv: vec2f, depth: f32) -> vec3f {
  let point = view.view_from_clip * vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, depth, 1.0);
  return point.xyz / point.w;
}
