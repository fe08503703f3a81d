@group(2) @binding(2) var<storage> material_colors: array<vec4f>;
// Its texels are premultiplied.
@group(3) @binding(0) var image_texture: texture_2d<f32>;
@group(3) @binding(1) var image_sampler: sampler;

fn material_surface(in: Varyings, plain: Surface, is_front: bool) -> Surface {
  var out = plain;
  out.color *= material_colors[in.material_and_flags.x];
#ifndef SPRITE
  // A user's shader is given the whole colour, with straight alpha.
  let texel = textureSample(image_texture, image_sampler, in.uv);
  out.color *= vec4f(texel.rgb / max(texel.a, 1e-6), texel.a);
#endif
  return out;
}

fn material_color(in: Varyings, pixel: Surface) -> vec4f {
  return vec4f(pixel.color.rgb + pixel.emissive, pixel.color.a);
}

fn material_output(in: Varyings, pixel: Surface, color: vec4f) -> vec4f {
  var out = vec4f(color.rgb, 1.0) * color.a;
#ifdef SPRITE
  out *= sprite_texel(in.uv, in.data, in.material_and_flags.y);
#endif
  return out;
}
