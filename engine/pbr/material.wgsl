#ifdef PASS_color
#import covey::lighting
#endif

struct Material {
  base_color: vec4f,
  emissive: vec3f,
  alpha_cutoff: f32,
  uv_scale: vec2f,
  uv_offset: vec2f,
  roughness: f32,
  metallic: f32,
  normal_scale: f32,
  occlusion_strength: f32,
  unlit: f32,
  fog: f32,
}

// For each map, the rows of a matrix for its UVs. The first row ends with the number of its UV set.
alias Placement = mat2x4f;

struct MaterialRow {
  values: Material,
  placements: array<Placement, 5>,
}

@group(2) @binding(2) var<storage> materials: array<MaterialRow>;
@group(3) @binding(0) var base_color_map: texture_2d<f32>;
@group(3) @binding(1) var base_color_sampler: sampler;
@group(3) @binding(2) var metallic_roughness_map: texture_2d<f32>;
@group(3) @binding(3) var metallic_roughness_sampler: sampler;
@group(3) @binding(4) var normal_map: texture_2d<f32>;
@group(3) @binding(5) var normal_sampler: sampler;
@group(3) @binding(6) var occlusion_map: texture_2d<f32>;
@group(3) @binding(7) var occlusion_sampler: sampler;
@group(3) @binding(8) var emissive_map: texture_2d<f32>;
@group(3) @binding(9) var emissive_sampler: sampler;

// The directions of an image's right and top on the surface.
fn image_axes(in: Varyings, normal: vec3f, uv: vec2f) -> mat2x3f {
#ifdef tangents
  let right = unit(in.tangent.xyz - normal * dot(normal, in.tangent.xyz));
  return mat2x3f(right, cross(normal, right) * sign(in.tangent.w));
#else
  let across = dpdx(uv);
  let down = dpdy(uv);
  let winding = sign(across.x * down.y - across.y * down.x);
  let right = unit(dpdx(in.position) * down.y - dpdy(in.position) * across.y) * winding;
  let top = unit(dpdx(in.position) * down.x - dpdy(in.position) * across.x) * winding;
  return mat2x3f(unit(right - normal * dot(normal, right)), unit(top - normal * dot(normal, top)));
#endif
}

fn map_uv(in: Varyings, material: Material, map: u32) -> vec2f {
#ifdef PLACED_MAPS
  let placement = materials[in.material_and_flags.x].placements[map];
  var uv = in.uv;
#ifdef secondUvs
  uv = select(uv, in.second_uv, placement[0].w > 0.0);
#endif
  return vec4f(uv * material.uv_scale + material.uv_offset, 1.0, 0.0) * placement;
#else
  return in.uv * material.uv_scale + material.uv_offset;
#endif
}

fn material_surface(in: Varyings, plain: Surface, is_front: bool) -> Surface {
  let material = materials[in.material_and_flags.x].values;
  var out = plain;
  out.color *= material.base_color;
  out.emissive = material.emissive;
  out.roughness = material.roughness;
  out.metallic = material.metallic;
#ifdef baseColorMap
  let texel = textureSample(base_color_map, base_color_sampler, map_uv(in, material, 0u));
#ifdef PREMULTIPLIED_MAP
  out.color *= vec4f(texel.rgb / max(texel.a, 1e-4), texel.a);
#else
  out.color *= texel;
#endif
#endif
#ifdef metallicRoughnessMap
  let finish = textureSample(metallic_roughness_map, metallic_roughness_sampler, map_uv(in, material, 1u));
  out.roughness *= finish.g;
  out.metallic *= finish.b;
#endif
#ifdef normalMap
  let uv = map_uv(in, material, 2u);
  var tilt = textureSample(normal_map, normal_sampler, uv).xyz * 2.0 - 1.0;
  // A map with two channels reads as no blue at all, which no real normal has.
  tilt.z = select(tilt.z, sqrt(saturate(1.0 - dot(tilt.xy, tilt.xy))), tilt.z == -1.0);
  out.normal = unit(image_axes(in, out.normal, uv) * tilt.xy * material.normal_scale + out.normal * tilt.z);
#endif
#ifdef occlusionMap
  out.occlusion = mix(1.0, textureSample(occlusion_map, occlusion_sampler, map_uv(in, material, 3u)).r, material.occlusion_strength);
#endif
#ifdef emissiveMap
  out.emissive *= textureSample(emissive_map, emissive_sampler, map_uv(in, material, 4u)).rgb;
#endif
  out.normal = select(-out.normal, out.normal, is_front);
  return out;
}

fn cut_out(in: Varyings, opacity: f32) {
#ifndef ALPHA_opaque
  if opacity < materials[in.material_and_flags.x].values.alpha_cutoff {
    discard;
  }
#endif
}

fn material_color(in: Varyings, pixel: Surface) -> vec4f {
#ifdef PASS_color
  if materials[in.material_and_flags.x].values.unlit == 0.0 {
    return vec4f(shade(pixel), pixel.color.a);
  }
#endif
  return vec4f(pixel.color.rgb + pixel.emissive, pixel.color.a);
}

// Adds fog, and leaves the colour as the alpha mode's blending expects it.
fn material_output(in: Varyings, pixel: Surface, color: vec4f) -> vec4f {
  var kept = vec3f(1.0);
  var haze = vec3f();
#ifdef FOG
  if materials[in.material_and_flags.x].values.fog > 0.0 {
    let fog = fog_at(in.position);
    kept = fog[0];
    haze = fog[1];
  }
#endif
#ifdef ALPHA_mask
  cut_out(in, color.a);
#endif
  var out = vec4f(color.rgb * kept + haze, 1.0);
#ifdef ALPHA_blend
  out *= color.a;
#endif
#ifdef ALPHA_premultiplied
  out = vec4f(color.rgb * kept + haze * color.a, color.a);
#endif
#ifdef ALPHA_add
  out = vec4f(color.rgb * kept * color.a, 0.0);
#endif
#ifdef ALPHA_multiply
  out = vec4f(color.rgb, 1.0) * color.a * kept.g;
#endif
  return out;
}

// What a user's function cuts away must be missing from shadows and the prepass too.
fn opacity_of(pixel: Surface) -> f32 {
#ifdef OWN_fragment
  let color: vec4f = fragment(pixel);
  return color.a;
#else
  return pixel.color.a;
#endif
}

@fragment
fn depth_main(in: Varyings, @builtin(front_facing) is_front: bool) {
  cut_out(in, opacity_of(surface_at(in, is_front)));
}

@fragment
fn normal_main(in: Varyings, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
  let pixel = surface_at(in, is_front);
  cut_out(in, opacity_of(pixel));
  return vec4f(unit(pixel.normal), 1.0);
}
