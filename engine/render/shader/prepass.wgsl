#import covey::view

@group(0) @binding(1) var prepass_depths: texture_depth_2d;
@group(0) @binding(2) var prepass_normals: texture_2d<f32>;

fn prepass_texel(uv: vec2f, size: vec2u) -> vec2u {
  return min(vec2u(saturate(uv) * vec2f(size)), size - 1u);
}

fn prepass_view_position(uv: vec2f) -> vec3f {
  let depth = textureLoad(prepass_depths, prepass_texel(uv, textureDimensions(prepass_depths)), 0);
  // Where nothing was drawn, this gives a point that is very far away, but finite.
  return view_position(uv, max(depth, 1e-7));
}

// How far in front of the camera the nearest opaque surface is.
fn prepass_depth(uv: vec2f) -> f32 {
  return -prepass_view_position(uv).z;
}

fn prepass_position(uv: vec2f) -> vec3f {
  return (view.world_from_view * vec4f(prepass_view_position(uv), 1.0)).xyz;
}

// The way that it faces in the world, or zero where there is none.
fn prepass_normal(uv: vec2f) -> vec3f {
  return textureLoad(prepass_normals, prepass_texel(uv, textureDimensions(prepass_normals)), 0).xyz;
}
