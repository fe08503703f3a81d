struct Material {
  base_color: vec4f,
  emissive: vec4f,
  roughness: f32,
  metallic: f32,
  unlit: f32,
}

@group(1) @binding(1) var<storage> materials: array<Material>;

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) position: vec3f,
  @location(1) normal: vec3f,
  @location(2) uv: vec2f,
  @location(3) @interpolate(flat) material: u32,
}

@vertex
fn vertex(in: Vertex) -> Varyings {
  let position = world_position(in);
  let clip = view.clip_from_world * vec4f(position, 1.0);
  return Varyings(clip, position, normalize(world_normal(in)), in.uv, instances[in.slot].material);
}

@fragment
fn fragment(in: Varyings) -> @location(0) vec4f {
  let material = materials[in.material];
  let normal = normalize(in.normal);
  let color = surface(Surface(material.base_color, in.position, normal, in.uv, view.time)).rgb;
  if material.unlit > 0.0 {
    return vec4f(color, 1.0);
  }
  let metallic = saturate(material.metallic);
  // A perfect mirror would show a point light as a dot too small for any pixel.
  let roughness = clamp(material.roughness, 0.09, 1.0);
  let finish = Finish(color * (1.0 - metallic), mix(vec3f(0.04), color, metallic), roughness);
  return vec4f(shade(finish, in.position, normal) + material.emissive.rgb, 1.0);
}
