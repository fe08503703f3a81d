struct View {
  clip_from_world: mat4x4f,
  // Where the camera is (w = 1), or for a parallel projection the direction towards it (w = 0).
  eye: vec4f,
  time: f32,
}

@group(0) @binding(0) var<uniform> view: View;

struct Vertex {
  @location(0) position: vec3f,
  @location(1) normal: vec3f,
  @location(2) uv: vec2f,
  @location(3) slot: u32,
}

// What a material's `surface` function is told about one pixel.
struct Surface {
  // The material's colour in linear light, with its opacity.
  color: vec4f,
  // In world space.
  position: vec3f,
  normal: vec3f,
  uv: vec2f,
  // Seconds since the app started.
  time: f32,
}
