#import covey::view

struct Sky {
  rotation: mat3x3f,
  intensity: f32,
}

@group(0) @binding(1) var<uniform> sky: Sky;
@group(0) @binding(2) var sky_cube: texture_cube<f32>;
@group(0) @binding(3) var sky_sampler: sampler;

@fragment
fn skybox(in: Corner) -> @location(0) vec4f {
  // Parallel rays would all see one texel, so an orthographic camera borrows a perspective.
  let borrowed = vec3f((in.uv - 0.5) * vec2f(view.size.x / view.size.y, -1.0), -1.2);
  let ray = select(borrowed, view_position(in.uv, 1.0), view.perspective > 0.0);
  let direction = (view.world_from_view * vec4f(ray, 0.0)).xyz * sky.rotation;
  return vec4f(min(textureSample(sky_cube, sky_sampler, direction).rgb * sky.intensity, vec3f(65000.0)), 1.0);
}
