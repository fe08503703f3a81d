// What 2D and 3D meshes share. A scene's own shader adds the three `material_` functions.
#import covey::view

#{ATTRIBUTES_STRUCT}

struct VertexInput {
  @location(0) slot: u32,
  @location(1) position: vec3f,
  @location(2) normal: vec3f,
  @location(3) uv: vec2f,
#ifdef colors
  @location(4) color: vec4f,
#endif
#ifdef tangents
  @location(5) tangent: vec4f,
#endif
#ifdef secondUvs
  @location(6) second_uv: vec2f,
#endif
#ifdef joints
  @location(7) joints: vec4f,
  @location(8) weights: vec4f,
#endif
#ifdef morphs
  @location(9) first_move: f32,
#endif
  #{ATTRIBUTES_AT_LOCATIONS}
}

struct Vertex {
  position: vec3f,
  normal: vec3f,
  uv: vec2f,
  color: vec4f,
  data: vec4f,
  world_from_local: mat4x4f,
  #{ATTRIBUTES}
}

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) position: vec3f,
  @location(1) normal: vec3f,
  @location(2) uv: vec2f,
  @location(3) color: vec4f,
  @location(4) @interpolate(flat) material_and_flags: vec2u,
  @location(5) @interpolate(flat) data: vec4f,
#ifdef RANGED
  @location(6) @interpolate(flat) fades: vec2f,
#endif
#ifdef tangents
  @location(7) tangent: vec4f,
#endif
#ifdef secondUvs
  @location(8) second_uv: vec2f,
#endif
  #{ATTRIBUTES_AT_LOCATIONS}
}

struct Surface {
  // Linear light, with its opacity.
  color: vec4f,
  emissive: vec3f,
  roughness: f32,
  metallic: f32,
  occlusion: f32,
  position: vec3f,
  normal: vec3f,
  uv: vec2f,
  screen_uv: vec2f,
  data: vec4f,
  flags: u32,
  #{ATTRIBUTES}
}

@vertex
fn vertex_main(in: VertexInput) -> Varyings {
  var m = transforms[in.slot];
  let style = styles[in.slot];
  var moves = mat3x3f();
#ifdef morphs
  moves = morph_of(u32(style.size.x), u32(in.first_move));
#endif
#ifdef joints
  m = skin_of(u32(style.size.x), in.joints, in.weights, m);
#endif
  var local: Vertex;
  local.position = in.position + moves[0];
  local.normal = in.normal + moves[1];
  local.uv = in.uv;
  local.color = vec4f(1.0);
  local.data = bitcast<vec4f>(style.data);
  local.world_from_local = transpose(mat4x4f(m[0], m[1], m[2], vec4f(0.0, 0.0, 0.0, 1.0)));
#ifdef colors
  local.color = in.color;
#endif
  #{ATTRIBUTES_TO_VERTEX}
#ifdef OWN_vertex
  local = vertex(local);
#endif

  var out: Varyings;
  out.position = vec4f(local.position, 1.0) * m;
  out.clip = view.clip_from_world * vec4f(out.position, 1.0);
  // The cofactor matrix keeps a normal at right angles to its surface under uneven scale.
  let cofactors = mat3x3f(cross(m[1].xyz, m[2].xyz), cross(m[2].xyz, m[0].xyz), cross(m[0].xyz, m[1].xyz));
  let handedness = select(1.0, -1.0, dot(m[0].xyz, cofactors[0]) < 0.0);
  out.normal = unit(local.normal * cofactors * handedness);
  out.uv = local.uv;
  out.color = local.color;
  out.material_and_flags = vec2u(style.material, style.flags);
  out.data = local.data;
#ifdef tangents
  out.tangent = vec4f(unit(vec4f(in.tangent.xyz + moves[2], 0.0) * m), in.tangent.w * handedness);
#endif
#ifdef secondUvs
  out.second_uv = in.second_uv;
#endif
#ifdef RANGED
  out.fades = range_fades(style.range, distance(view.position, vec4f(0.0, 0.0, 0.0, 1.0) * transforms[in.slot]));
#endif
#ifdef PASS_wire
  out.color = style.tint;
  // Lines cannot take a depth bias, so they are brought a little towards the eye.
  let pixel = 2.0 * out.clip.w * view.view_from_clip[1].y / view.size.y;
  let nudge = direction_to_eye(out.position) * 3.0 * pixel;
  out.clip = view.clip_from_world * vec4f(out.position + nudge, 1.0);
#endif
  #{ATTRIBUTES_TO_VARYINGS}
  return out;
}

// Unlike `normalize`, it gives no NaN for a zero vector, which bloom would spread over the picture.
fn unit(vector: vec3f) -> vec3f {
  return vector * inverseSqrt(max(dot(vector, vector), 1e-36));
}

fn dissolve(in: Varyings) {
#ifdef RANGED
  // One level of detail leaves exactly the pixels that the next one takes.
  let threshold = fract(52.98292 * fract(dot(floor(in.clip.xy), vec2f(0.0671106, 0.0058372))));
  if threshold >= in.fades.x || threshold < in.fades.y {
    discard;
  }
#endif
}

fn surface_at(in: Varyings, is_front: bool) -> Surface {
  var out: Surface;
  out.color = in.color;
  out.roughness = 0.5;
  out.occlusion = 1.0;
  out.position = in.position;
  out.normal = unit(in.normal);
  out.uv = in.uv;
  out.screen_uv = in.clip.xy / view.size;
  out.data = in.data;
  out.flags = in.material_and_flags.y;
  #{ATTRIBUTES_TO_SURFACE}
  out = material_surface(in, out, is_front);
#ifdef OWN_surface
  out = surface(out);
#endif
  dissolve(in);
  return out;
}

@fragment
fn color_main(in: Varyings, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
  let pixel = surface_at(in, is_front);
#ifdef OWN_fragment
  let color: vec4f = fragment(pixel);
#else
  let color = material_color(in, pixel);
#endif
  return material_output(in, pixel, vec4f(clamp(color.rgb, vec3f(0.0), vec3f(65000.0)), saturate(color.a)));
}

@fragment
fn wire_main(in: Varyings) -> @location(0) vec4f {
  dissolve(in);
  return vec4f(in.color.rgb * in.color.a, in.color.a);
}
