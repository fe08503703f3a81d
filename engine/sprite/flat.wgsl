@group(2) @binding(2) var<storage> material_colors: array<vec4f>;
@group(3) @binding(0) var image_texture: texture_2d<f32>;
@group(3) @binding(1) var image_sampler: sampler;

fn sprite_size(style: Style) -> vec2f {
  return select(style.size, vec2f(textureDimensions(image_texture)), style.size == vec2f());
}

fn material_surface(in: Varyings, plain: Surface, is_front: bool) -> Surface {
  var out = plain;
  out.color *= material_colors[in.material_and_flags.x];
  return out;
}

fn material_color(in: Varyings, pixel: Surface) -> vec4f {
  return vec4f(pixel.color.rgb + pixel.emissive, pixel.color.a);
}

fn material_output(in: Varyings, pixel: Surface, color: vec4f) -> vec4f {
  // The texel is premultiplied already.
  return textureSample(image_texture, image_sampler, in.uv) * vec4f(color.rgb, 1.0) * color.a;
}
