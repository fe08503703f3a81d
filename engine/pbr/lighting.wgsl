struct Light {
  // Where it is (w = 1), or the direction towards it (w = 0).
  place: vec4f,
  color: vec3f,
  // Its cube in the shadow maps, or -1.
  shadow: f32,
}

struct Lighting {
  ambient: vec3f,
  count: f32,
  shadow_near: f32,
  lights: array<Light>,
}

@group(2) @binding(0) var<storage> lighting: Lighting;
@group(2) @binding(1) var shadow_maps: texture_depth_cube_array;
@group(2) @binding(2) var shadow_sampler: sampler_comparison;

// How much of a point light reaches a surface, from 0 to 1.
fn light_reaching(light: Light, position: vec3f, normal: vec3f) -> f32 {
  let offset = position - light.place.xyz;
  let texel = 2.0 * length(offset) / f32(textureDimensions(shadow_maps).x);
  // Stepping off the surface keeps it from shadowing itself.
  let centre = offset + normal * texel * 2.0;
  let across = normalize(cross(normal, select(vec3f(0, 1, 0), vec3f(1, 0, 0), abs(normal.y) > 0.9)));
  let along = cross(normal, across);
  var lit = 0.0;
  for (var tap = 0; tap < 9; tap++) {
    let ray = centre + (across * f32(tap % 3 - 1) + along * f32(tap / 3 - 1)) * texel;
    let depth = lighting.shadow_near / max(abs(ray.x), max(abs(ray.y), abs(ray.z)));
    lit += textureSampleCompareLevel(shadow_maps, shadow_sampler, ray, i32(light.shadow), depth);
  }
  return lit / 9.0;
}

struct Finish {
  diffuse: vec3f,
  // The share reflected head on.
  specular: vec3f,
  roughness: f32,
}

// Lambert plus GGX, scaled by pi so that unit light makes a white surface white.
fn reflected(finish: Finish, normal: vec3f, to_eye: vec3f, to_light: vec3f) -> vec3f {
  let halfway = normalize(to_eye + to_light);
  let facing_light = saturate(dot(normal, to_light));
  let facing_eye = max(dot(normal, to_eye), 1e-4);
  let facing_halfway = saturate(dot(normal, halfway));
  let alpha = finish.roughness * finish.roughness;

  let peak = alpha / (facing_halfway * facing_halfway * (alpha * alpha - 1.0) + 1.0);
  let unmasked = 0.5 / mix(2.0 * facing_light * facing_eye, facing_light + facing_eye, alpha);
  let grazing = pow(1.0 - saturate(dot(to_eye, halfway)), 5.0);
  let fresnel = mix(finish.specular, vec3f(1.0), grazing);
  return (finish.diffuse * (1.0 - fresnel) + fresnel * peak * peak * unmasked) * facing_light;
}

fn shade(finish: Finish, position: vec3f, normal: vec3f) -> vec3f {
  let to_eye = normalize(view.eye.xyz - position * view.eye.w);
  var total = lighting.ambient * mix(finish.diffuse, vec3f(1.0), finish.specular);
  for (var index = 0; index < i32(lighting.count); index++) {
    let light = lighting.lights[index];
    let offset = light.place.xyz - position * light.place.w;
    if dot(normal, offset) <= 0.0 {
      continue;
    }
    var arriving = light.color / max(dot(offset, offset), 1e-4);
    if light.shadow >= 0.0 {
      arriving *= light_reaching(light, position, normal);
    }
    total += arriving * reflected(finish, normal, to_eye, normalize(offset));
  }
  return total;
}
