// A chunk is one rectangle, and each pixel looks up its tile. So there is no edge between two tiles to
// open into a seam, and each has a layer to itself, so that no neighbour can bleed into it.
struct Chunk {
  columns: u32,
  rows: u32,
  tiles: array<u32>,
}

const LAYER_BITS = 0xffffu;
const FLIP_X = 0x10000u;
const FLIP_Y = 0x20000u;
const FLIP_DIAGONAL = 0x40000u;

@group(3) @binding(0) var tileset: texture_2d_array<f32>;
@group(3) @binding(1) var tileset_sampler: sampler;
@group(3) @binding(2) var<storage> chunk: Chunk;

fn material_surface(in: Varyings, plain: Surface, is_front: bool) -> Surface {
  return plain;
}

fn material_color(in: Varyings, pixel: Surface) -> vec4f {
  return in.data;
}

fn material_output(in: Varyings, pixel: Surface, color: vec4f) -> vec4f {
  let size = vec2f(f32(chunk.columns), f32(chunk.rows));
  let point = in.uv * size;
  // The uv within a tile jumps at its edge, which would choose the smallest mip level there.
  let texels = vec2f(textureDimensions(tileset));
  let level = log2(max(length(dpdx(point) * texels), length(dpdy(point) * texels)));
  // With MSAA, the centre of a pixel on the chunk's edge can be outside it.
  let cell = clamp(floor(point), vec2f(), size - 1.0);
  let tile = chunk.tiles[u32(cell.y) * chunk.columns + u32(cell.x)];
  let layer = tile & LAYER_BITS;
  if layer >= textureNumLayers(tileset) {
    return vec4f();
  }
  var uv = point - cell;
  uv = select(uv, 1.0 - uv, (vec2u(tile) & vec2u(FLIP_X, FLIP_Y)) != vec2u());
  uv = select(uv, uv.yx, (tile & FLIP_DIAGONAL) != 0u);
  // The texel is premultiplied already.
  return textureSampleLevel(tileset, tileset_sampler, uv, layer, level) * vec4f(color.rgb, 1.0) * color.a;
}
