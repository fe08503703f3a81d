#ifdef SPRITE
// The bits of a style's flags, as in pictures.ts.
const FLIP_X = 1u;
const FLIP_Y = 2u;
const NEAREST = 4u;
const FRAMED = 8u;
const LEVEL_SHIFT = 4u;

// Afterwards `data` is the frame's corner and size, in pixels.
fn sprite_vertex(corner: Vertex, style: Style) -> Vertex {
  var out = corner;
  out.position = vec3f((corner.position.xy - corner.data.xy) * style.size, 0.0);
  out.uv = select(corner.uv, 1.0 - corner.uv, (vec2u(style.flags) & vec2u(FLIP_X, FLIP_Y)) != vec2u());
  out.color = style.tint;
  out.data = vec4f((style.data.zzww >> vec4u(0, 16, 0, 16)) & vec4u(0xffff));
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
