#ifdef SPRITE
// The bits of a style's flags, as in pictures.ts.
const FLIP_X = 1u;
const FLIP_Y = 2u;
const NEAREST = 4u;
const FRAMED = 8u;
const LEVEL_SHIFT = 4u;

@group(1) @binding(0) var<storage> slots: array<u32>;

// The pixel gets its frame's corner and size as `data`.
@vertex
fn sized_main(@builtin(vertex_index) index: u32) -> Varyings {
  let slot = slots[index / 6];
  let m = transforms[slot];
  let style = styles[slot];
  // A bit for each vertex of the two triangles says whether it is on the right, or at the bottom.
  let corner = vec2f((vec2u(0x16, 0x0b) >> vec2u(index % 6)) & vec2u(1));
  let local = (vec2f(corner.x - 0.5, 0.5 - corner.y) - bitcast<vec2f>(style.data.xy)) * style.size;
  var out: Varyings;
  out.clip = view.clip_from_world * vec4f(vec4f(local, 0.0, 1.0) * m, 1.0);
  out.uv = select(corner, 1.0 - corner, (vec2u(style.flags) & vec2u(FLIP_X, FLIP_Y)) != vec2u());
  out.color = style.tint;
  out.material_and_flags = vec2u(style.material, style.flags);
  out.data = vec4f((style.data.zzww >> vec4u(0, 16, 0, 16)) & vec4u(0xffff));
#ifdef RANGED
  out.fades = range_fades(style.range, distance(view.position, vec4f(0.0, 0.0, 0.0, 1.0) * m));
#endif
  return out;
}

// Stays half a texel of this mip level inside the frame, so that the filter takes in no neighbour.
fn frame_texel(pixel: vec2f, frame: vec4f, level: f32) -> vec4f {
  let texel = f32(1u << u32(level));
  let first = floor(frame.xy / texel) + 0.5;
  let last = ceil((frame.xy + frame.zw) / texel) - 0.5;
  let inside = clamp(pixel, first * texel, last * texel);
  return textureSampleLevel(image_texture, image_sampler, inside / vec2f(textureDimensions(image_texture)), level);
}

fn sprite_texel(uv: vec2f, frame: vec4f, flags: u32) -> vec4f {
  if (flags & (FRAMED | NEAREST)) == 0 {
    return textureSample(image_texture, image_sampler, uv);
  }
  var pixel = uv * frame.zw;
  let across = dpdx(pixel);
  let down = dpdy(pixel);
  let deepest = f32(min(flags >> LEVEL_SHIFT, textureNumLevels(image_texture) - 1));
  // The small bias keeps rounding from blurring a sprite that is drawn at its own size.
  let level = min(0.5 * log2(max(max(dot(across, across), dot(down, down)), 1.0)) - 0.004, deepest);
  if (flags & NEAREST) != 0 {
    // Where pixel centres fall on the lines between texels, all must choose the same side.
    pixel += (across + down) / 64.0;
  }
  pixel += frame.xy;
  // Each level has a clamp of its own, so the sampler cannot be left to blend them.
  let sharper = floor(max(level, 0.0));
  var color = frame_texel(pixel, frame, sharper);
  if level > sharper {
    color = mix(color, frame_texel(pixel, frame, sharper + 1.0), level - sharper);
  }
  return color;
}
#endif
