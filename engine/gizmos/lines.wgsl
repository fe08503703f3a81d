#import covey::view

@group(0) @binding(1) var<uniform> line_width: f32;

struct Corner {
  @builtin(position) clip: vec4f,
  @location(0) @interpolate(flat) color: vec4f,
}

// Slides `end` along the line to the near plane, if it is behind it.
fn in_front(end: vec4f, other: vec4f) -> vec4f {
  let beyond = end.z - end.w;
  return select(end, mix(end, other, beyond / (beyond - other.z + other.w)), beyond > 0.0 && other.z < other.w);
}

// Brought a little towards the eye, so that a line on a surface is not half hidden in it.
fn project(position: vec3f) -> vec4f {
  let depth = max((view.clip_from_world * vec4f(position, 1.0)).w, 0.0);
  let pixel = 2.0 * depth * view.view_from_clip[1].y / view.size.y;
  return view.clip_from_world * vec4f(position + direction_to_eye(position) * pixel * 3.0, 1.0);
}

// Each line is a rectangle of constant width on the screen.
@vertex
fn vertex(@builtin(vertex_index) corner: u32, @location(0) start: vec3f, @location(1) end: vec3f, @location(2) color: vec4f) -> Corner {
  let ends = array(project(start), project(end));
  let a = in_front(ends[0], ends[1]);
  let b = in_front(ends[1], ends[0]);
  let run = (b.xy / b.w - a.xy / a.w) * view.size;
  let along = run * inverseSqrt(max(dot(run, run), 1e-12));
  let width = line_width * view.pixel_ratio;
  let is_end = corner >= 2u;
  // Thinner than a pixel, a line would break up, so it fades instead.
  let opacity = saturate(color.a) * min(width, 1.0);
  // Reaching a little past each end closes a strip's joints, but would bead one that is see-through.
  let overhang = select(0.0, 0.5, opacity == 1.0);
  let offset = vec2f(-along.y, along.x) * select(-1.0, 1.0, (corner & 1u) == 1u) + along * select(-overhang, overhang, is_end);
  let point = select(a, b, is_end);
  return Corner(point + vec4f(offset * max(width, 1.0) / view.size * point.w, 0.0, 0.0), vec4f(color.rgb, 1.0) * opacity);
}

@fragment
fn fragment(in: Corner) -> @location(0) vec4f {
  return in.color;
}
