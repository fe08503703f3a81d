#import covey::color

// A bright dot for each living cell, and a cooling one where a cell has died.
fn fragment(in: Surface) -> vec4f {
  let place = in.uv * vec2f(textureDimensions(board));
  let cell = textureLoad(board, vec2i(place), 0);
  let alive = cell.r;
  let warmth = cell.g;

  let ember = pow(hue(0.72 + 0.4 * warmth), vec3f(2.0));
  let color = mix(ember, vec3f(1.0, 0.85, 0.35), alive);
  let disc = 1.0 - smoothstep(0.38, 0.55, length(fract(place) - 0.5));
  return vec4f(color, disc * warmth);
}
