// The same test as `isInSight` in cull.ts, for one instance a thread.
struct Sight {
  planes: array<vec4f, 6>,
  eye: vec3f,
}

struct Batch {
  centre: vec3f,
  // Where its slots start in `in_sight`.
  first: u32,
  half_size: vec3f,
  flags: u32,
}

@group(0) @binding(2) var<uniform> sight: Sight;
// How many there are, then a slot and a batch for each.
@group(0) @binding(3) var<storage> candidates: array<vec2u>;
@group(0) @binding(4) var<storage> batches: array<Batch>;
// Five words for each batch, of which the second is its instance count.
@group(0) @binding(5) var<storage, read_write> arguments: array<atomic<u32>>;
@group(0) @binding(6) var<storage, read_write> in_sight: array<u32>;

fn is_in_sight(slot: u32, batch: Batch) -> bool {
  let m = transforms[slot];
  if (batch.flags & #{RANGED}u) != 0u {
    let fades = range_fades(styles[slot].range, distance(sight.eye, vec4f(0.0, 0.0, 0.0, 1.0) * m));
    if fades.x <= 0.0 || fades.y >= 1.0 {
      return false;
    }
  }
  if (batch.flags & #{UNCULLED}u) != 0u {
    return true;
  }
  let centre = vec4f(vec4f(batch.centre, 1.0) * m, 1.0);
  for (var side = 0; side < 6; side++) {
    let plane = sight.planes[side];
    if dot(plane, centre) + dot(abs((m * plane.xyz).xyz), batch.half_size) < 0.0 {
      return false;
    }
  }
  return true;
}

@compute @workgroup_size(64)
fn cull(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= candidates[0].x {
    return;
  }
  let candidate = candidates[id.x + 1u];
  let batch = batches[candidate.y];
  if is_in_sight(candidate.x, batch) {
    in_sight[batch.first + atomicAdd(&arguments[candidate.y * 5u + 1u], 1u)] = candidate.x;
  }
}
