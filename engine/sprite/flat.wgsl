struct Instance {
  // Stored by rows, so a point multiplies from the left.
  world_from_local: mat3x4f,
  tint: vec4f,
  // A side of 0 takes its length from the image.
  size: vec2f,
  material: u32,
}

@group(1) @binding(0) var<storage> instances: array<Instance>;
@group(1) @binding(1) var<storage> material_colors: array<vec4f>;
@group(1) @binding(2) var image_sampler: sampler;
@group(2) @binding(0) var image_texture: texture_2d<f32>;

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) @interpolate(flat) color: vec4f,
  @location(1) position: vec3f,
  @location(2) uv: vec2f,
}

@vertex
fn vertex(in: Vertex) -> Varyings {
  let instance = instances[in.slot];
  let size = select(instance.size, vec2f(textureDimensions(image_texture)), instance.size == vec2f());
  let position = vec4f(in.position * vec3f(size, 1.0), 1.0) * instance.world_from_local;
  let color = instance.tint * material_colors[instance.material];
  return Varyings(view.clip_from_world * vec4f(position, 1.0), color, position, in.uv);
}

@fragment
fn fragment(in: Varyings) -> @location(0) vec4f {
  let texel = textureSample(image_texture, image_sampler, in.uv);
  let color = surface(Surface(in.color, in.position, vec3f(0.0, 0.0, 1.0), in.uv, view.time));
  // The texel is premultiplied already.
  return texel * vec4f(color.rgb, 1.0) * saturate(color.a);
}
