import { type AssetsType, assetsType } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';

/** The numbers that make a {@link Mesh}. */
export interface MeshData {
  /** x, y and z for each vertex. */
  readonly positions: ArrayLike<number>;
  /** x, y and z for each vertex. By default, the average of the triangles that share the vertex. */
  readonly normals?: ArrayLike<number>;
  /** u and v for each vertex, with 0, 0 at an image's top left. Default: zeros. */
  readonly uvs?: ArrayLike<number>;
  /** Three vertices for each triangle, anticlockwise from the front. Default: every vertex in turn. */
  readonly indices?: ArrayLike<number>;
}

/**
 * A shape made of triangles. Functions such as `cuboid` and `circle` make the usual ones.
 *
 * @example
 * const triangle = new Mesh({ positions: [0, 1, 0, -1, 0, 0, 1, 0, 0] });
 */
export class Mesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly uvs: Float32Array;
  readonly indices: Uint32Array;

  constructor({ positions, normals, uvs, indices }: MeshData) {
    const count = positions?.length / 3;
    if (!Number.isInteger(count)) {
      throw new RangeError("A mesh's positions must be a list with three numbers for each vertex.");
    }
    checkLength('normals', normals, 3, count);
    checkLength('uvs', uvs, 2, count);
    const corners = indices ? Array.from(indices) : Array.from({ length: count }, (_, at) => at);
    if (corners.length % 3 !== 0) {
      throw new RangeError(`A mesh needs three corners a triangle, but has ${corners.length}.`);
    }
    const stray = corners.findIndex((at) => !(Number.isInteger(at) && at >= 0 && at < count));
    if (stray >= 0) {
      throw new RangeError(`A mesh with ${count} vertices has no vertex ${corners[stray]}.`);
    }
    this.positions = Float32Array.from(positions);
    this.indices = Uint32Array.from(corners);
    this.uvs = uvs ? Float32Array.from(uvs) : new Float32Array(count * 2);
    this.normals = normals
      ? Float32Array.from(normals)
      : smoothNormals(this.positions, this.indices);
  }
}

function checkLength(
  name: string,
  values: ArrayLike<number> | undefined,
  width: number,
  count: number,
): void {
  if (!values || values.length === width * count) return;
  throw new RangeError(
    `A mesh with ${count} vertices needs ${width * count} numbers in ${name}, but has ${values.length}.`,
  );
}

/** Each triangle adds its cross product to its corners, so larger triangles count for more. */
function smoothNormals(positions: Float32Array, indices: Uint32Array): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [indices[at] * 3, indices[at + 1] * 3, indices[at + 2] * 3];
    const edge = (to: number, axis: number): number =>
      positions[to + (axis % 3)] - positions[a + (axis % 3)];
    for (let axis = 0; axis < 3; axis++) {
      const cross = edge(b, axis + 1) * edge(c, axis + 2) - edge(b, axis + 2) * edge(c, axis + 1);
      for (const corner of [a, b, c]) normals[corner + axis] += cross;
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return normals;
}

/** Every mesh, 2D and 3D. Add one with `meshes.add(cuboid())` and give its handle to entities. */
export const Meshes: AssetsType<Mesh> = assetsType('Meshes', {
  prepare(mesh) {
    if (mesh instanceof Mesh) return mesh;
    throw new TypeError(`Meshes holds meshes such as cuboid(1, 1, 1), but got ${describe(mesh)}.`);
  },
});
