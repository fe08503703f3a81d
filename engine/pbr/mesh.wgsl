struct Instance {
  // Stored by rows, so a point multiplies from the left.
  world_from_local: mat3x4f,
  material: u32,
}

@group(1) @binding(0) var<storage> instances: array<Instance>;

fn world_position(in: Vertex) -> vec3f {
  return vec4f(in.position, 1.0) * instances[in.slot].world_from_local;
}

// The cofactor matrix keeps a normal at right angles to its surface under uneven scale.
fn world_normal(in: Vertex) -> vec3f {
  let m = instances[in.slot].world_from_local;
  let cofactors = mat3x3f(
    cross(m[1].xyz, m[2].xyz),
    cross(m[2].xyz, m[0].xyz),
    cross(m[0].xyz, m[1].xyz),
  );
  let handedness = select(1.0, -1.0, dot(m[0].xyz, cofactors[0]) < 0.0);
  return in.normal * cofactors * handedness;
}

@vertex
fn depth_only(in: Vertex) -> @builtin(position) vec4f {
  return view.clip_from_world * vec4f(world_position(in), 1.0);
}
