#import covey::noise

// A board settles down in the end, so it is sown again after this many generations.
const LIFETIME = 400u;

fn sow(cell: vec2i, size: vec2i) -> bool {
  // Folding the board in four gives mirrored cells the same luck.
  let folded = vec2f(min(cell, size - 1 - cell));
  return hash(vec3f(folded, f32(uniforms.generation))) < 0.3;
}

// #region rule
fn lives(cell: vec2i, size: vec2i) -> bool {
  let own = textureLoad(before, cell, 0).r;
  var neighbours = -own;
  for (var y = -1; y <= 1; y++) {
    for (var x = -1; x <= 1; x++) {
      neighbours += textureLoad(before, (cell + vec2i(x, y) + size) % size, 0).r;
    }
  }
  return neighbours == 3.0 || (neighbours == 2.0 && own == 1.0);
}
// #endregion

// #region main
@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let cell = vec2i(id.xy);
  let size = vec2i(textureDimensions(before));
  if any(cell >= size) {
    return;
  }
  let is_new = uniforms.generation % LIFETIME == 0u;
  let alive = f32(select(lives(cell, size), sow(cell, size), is_new));
  let warmth = max(alive, textureLoad(before, cell, 0).g * 0.8);
  textureStore(after, cell, vec4f(alive, warmth, 0.0, 1.0));
}
// #endregion
