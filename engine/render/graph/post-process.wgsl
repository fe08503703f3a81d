#import covey::view

@group(2) @binding(0) var screen: texture_2d<f32>;
@group(2) @binding(1) var screen_sampler: sampler;

struct Pixel {
  color: vec4f,
  uv: vec2f,
}

@fragment
fn post_process(in: Corner) -> @location(0) vec4f {
  return fragment(Pixel(textureLoad(screen, vec2u(in.clip.xy), 0), in.uv));
}
