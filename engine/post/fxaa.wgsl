// Timothy Lottes's method: find which way an edge runs, walk along it to where it steps, and blend
// across it by how near that step is.
#import covey::color

@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var smooth_sampler: sampler;

fn color_at(pixel: vec2f) -> vec4f {
  return textureSampleLevel(picture, smooth_sampler, pixel / vec2f(textureDimensions(picture)), 0.0);
}

// Roughly as the eye judges it.
fn brightness(pixel: vec2f) -> f32 {
  return sqrt(saturate(luminance(color_at(pixel).rgb)));
}

// How far the edge goes from `start`, and how the brightness on it has changed there.
fn follow(start: vec2f, along: vec2f, tolerance: f32) -> vec2f {
  let level = brightness(start);
  var reach = 0.0;
  var change = 0.0;
  for (var stride = 0; stride < 10 && abs(change) < tolerance; stride++) {
    reach += select(1.0, f32(stride) - 3.0, stride > 4);
    change = brightness(start + along * reach) - level;
  }
  return vec2f(reach, change);
}

@fragment
fn fxaa(in: Corner) -> @location(0) vec4f {
  let here = in.clip.xy;
  let middle = brightness(here);
  // Left, right, above and below.
  let sides = vec4f(
    brightness(here - vec2f(1.0, 0.0)),
    brightness(here + vec2f(1.0, 0.0)),
    brightness(here - vec2f(0.0, 1.0)),
    brightness(here + vec2f(0.0, 1.0)),
  );
  let highest = max(middle, max(max(sides.x, sides.y), max(sides.z, sides.w)));
  let contrast = highest - min(middle, min(min(sides.x, sides.y), min(sides.z, sides.w)));
  if contrast < max(0.04, highest * 0.125) {
    return color_at(here);
  }

  // Top left, top right, bottom left and bottom right.
  let corners = vec4f(
    brightness(here + vec2f(-1.0, -1.0)),
    brightness(here + vec2f(1.0, -1.0)),
    brightness(here + vec2f(-1.0, 1.0)),
    brightness(here + vec2f(1.0, 1.0)),
  );
  let bend_down = dot(abs(vec3f(corners.xy + corners.zw - 2.0 * sides.xy, sides.z + sides.w - 2.0 * middle)), vec3f(1.0, 1.0, 2.0));
  let bend_across = dot(abs(vec3f(corners.xz + corners.yw - 2.0 * sides.zw, sides.x + sides.y - 2.0 * middle)), vec3f(1.0, 1.0, 2.0));
  let is_level = bend_down >= bend_across;
  let along = select(vec2f(0.0, 1.0), vec2f(1.0, 0.0), is_level);
  let steps = select(sides.xy, sides.zw, is_level) - middle;
  let is_before = abs(steps.x) >= abs(steps.y);
  let across = along.yx * select(1.0, -1.0, is_before);
  let step = select(steps.y, steps.x, is_before);

  let back = follow(here + across * 0.5, -along, abs(step) * 0.2);
  let ahead = follow(here + across * 0.5, along, abs(step) * 0.2);
  let nearer = select(ahead, back, back.x < ahead.x);
  // Only the side that the step cuts into takes on the other's colour.
  let from_edge = select(0.0, 0.5 - nearer.x / (back.x + ahead.x), nearer.y * step > 0.0);
  // A lone pixel has no edge to follow, and is blended by how much it stands out.
  let standing_out = smoothstep(0.0, 1.0, abs(dot(2.0 * sides + corners, vec4f(1.0 / 12.0)) - middle) / contrast);
  return color_at(here + across * max(from_edge, standing_out * standing_out * 0.6));
}
