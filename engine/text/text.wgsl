#import covey::color

// A vertex has its place in the atlas as `uv`, and the bounds of its glyph as `color`. Both are in
// texels, so they hold when the atlas grows. `second_uv.x` is 1 for a glyph with colours of its own.
// The text's colour is the instance's `data`.
@group(3) @binding(0) var atlas: texture_2d<f32>;
@group(3) @binding(1) var atlas_sampler: sampler;

fn material_surface(in: Varyings, plain: Surface, is_front: bool) -> Surface {
  return plain;
}

fn material_color(in: Varyings, pixel: Surface) -> vec4f {
  return in.data;
}

fn glyph_texel(in: Varyings, offset: vec2f) -> vec4f {
  let point = clamp(in.uv + offset, in.color.xy, in.color.zw);
  return textureSampleLevel(atlas, atlas_sampler, point / vec2f(textureDimensions(atlas)), 0.0);
}

fn material_output(in: Varyings, pixel: Surface, color: vec4f) -> vec4f {
  // Four samples cover a pixel of up to four texels across, so the atlas needs no mip levels.
  let texels_across = max(length(dpdx(in.uv)), length(dpdy(in.uv)));
  let reach = clamp((texels_across - 1.0) / 2.0, 0.0, texels_across / 4.0);
  let texel = 0.25 * (
    glyph_texel(in, vec2f(-reach, -reach)) + glyph_texel(in, vec2f(reach, -reach))
    + glyph_texel(in, vec2f(-reach, reach)) + glyph_texel(in, vec2f(reach, reach))
  );
  if in.second_uv.x > 0.5 {
    return vec4f(from_srgb(saturate(texel.rgb / max(texel.a, 1e-4))), 1.0) * texel.a * color.a;
  }
  // Fonts are drawn to be blended in sRGB. In linear light, pale text would thicken and dark text thin.
  let lightness = sqrt(saturate(luminance(color.rgb)));
  let coverage = mix(texel.a * (2.0 - texel.a), texel.a * texel.a, 0.1 + 0.8 * lightness);
  return vec4f(color.rgb, 1.0) * coverage * color.a;
}
