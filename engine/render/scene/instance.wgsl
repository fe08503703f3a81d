struct Style {
  material: u32,
  flags: u32,
  // A sprite's. A mesh keeps where its pose starts in x.
  size: vec2f,
  // The colour of a sprite or a wireframe.
  tint: vec4f,
  // Start, end and fade.
  range: vec4f,
  // The bits of four floats. A sprite has two, its anchor, and then its frame as four 16-bit numbers.
  data: vec4u,
}

// Stored by rows, so a point multiplies from the left.
@group(#{SCENE_GROUP}) @binding(0) var<storage> transforms: array<mat3x4f>;
@group(#{SCENE_GROUP}) @binding(1) var<storage> styles: array<Style>;

// How far an instance has faded in, and how far out, at this distance from the camera.
fn range_fades(range: vec4f, distance: f32) -> vec2f {
  return saturate(clamp(distance - range.xy, vec2f(-range.z), vec2f(range.z)) / range.z + 0.5);
}
