import { type AssetCollection, assetCollection } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';
import { Aabb3, type Color, Vec3 } from '../math/index.ts';
import { smoothNormals } from './normals.ts';

/** The numbers that make a {@link Mesh}. */
export interface MeshData {
  /** x, y and z for each vertex. */
  readonly positions: ArrayLike<number>;
  /** x, y and z for each vertex. By default, the average of the triangles that share the vertex. */
  readonly normals?: ArrayLike<number>;
  /** u and v for each vertex, with 0, 0 at an image's top left. Default: zeros. */
  readonly uvs?: ArrayLike<number>;
  /** A `Color` for each vertex, or its four linear channels. It multiplies the material's colour. */
  readonly colors?: readonly Color[] | ArrayLike<number>;
  /**
   * For normal maps: the x, y and z of the direction in which u grows, then 1, or -1 where the image
   * is mirrored. Without them, the direction is worked out for each pixel.
   */
  readonly tangents?: ArrayLike<number>;
  /** Values of your own for a shader to read, by name: one to four numbers for each vertex. */
  readonly attributes?: Readonly<Record<string, ArrayLike<number>>>;
  /**
   * Three vertices for each triangle, anticlockwise from the front. Default: every vertex in turn.
   * They take 16 bits each, unless they need 32 or come as a `Uint32Array`.
   */
  readonly indices?: ArrayLike<number>;
}

const KEYS = ['positions', 'normals', 'uvs', 'colors', 'tangents', 'attributes', 'indices'];

/**
 * A shape made of triangles, which never changes. Functions such as `cuboid` and `circle` make the
 * usual ones.
 *
 * @example
 * const triangle = new Mesh({ positions: [0, 1, 0, -1, 0, 0, 1, 0, 0] });
 */
export class Mesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly uvs: Float32Array;
  readonly colors: Float32Array | undefined;
  readonly tangents: Float32Array | undefined;
  readonly attributes: Readonly<Record<string, Float32Array>>;
  readonly indices: Uint16Array | Uint32Array;
  /** The smallest box around its vertices. */
  readonly bounds: Aabb3;

  constructor(data: MeshData) {
    const count = data?.positions?.length / 3;
    if (!Number.isInteger(count)) {
      throw new RangeError("A mesh's positions must be a list with three numbers for each vertex.");
    }
    const unknown = Object.keys(data).find((key) => key !== 'bounds' && !KEYS.includes(key));
    if (unknown) throw new TypeError(`A mesh has no '${unknown}'. It has ${KEYS.join(', ')}.`);

    this.positions = new Float32Array(data.positions);
    this.bounds = boundsOf(this.positions);
    this.uvs = read('uvs', data.uvs, 2, count) ?? new Float32Array(count * 2);
    this.indices = readIndices(data.indices, count);
    this.normals =
      read('normals', data.normals, 3, count) ?? smoothNormals(this.positions, this.indices);
    this.colors = read('colors', data.colors && channelsOf(data.colors, count), 4, count);
    this.tangents = read('tangents', data.tangents, 4, count);
    this.attributes = readAttributes(data.attributes ?? {}, count);
  }

  /** How many vertices it has. */
  get vertexCount(): number {
    return this.positions.length / 3;
  }

  /** Where each vertex is. */
  points(): Vec3[] {
    return Array.from(
      { length: this.vertexCount },
      (_, at) => new Vec3(...this.positions.subarray(at * 3, at * 3 + 3)),
    );
  }

  /**
   * A copy with some of its data replaced. New positions get new normals, unless you give those too.
   *
   * @example
   * const ball = sphere();
   * const sunset = ball.with({ colors: ball.points().map(({ y }) => Color.hsl(y * 80, 0.9, 0.6)) });
   */
  with(changes: Partial<MeshData>): Mesh {
    const outdated = changes?.positions && { normals: undefined, tangents: undefined };
    const attributes = { ...this.attributes, ...changes?.attributes };
    return new Mesh({ ...this, ...outdated, ...changes, attributes });
  }
}

function read(
  name: string,
  values: ArrayLike<number> | undefined,
  width: number,
  count: number,
): Float32Array | undefined {
  if (!values) return undefined;
  if (values.length === width * count) return new Float32Array(values);
  throw new RangeError(
    `A mesh with ${count} vertices needs ${width * count} numbers in ${name}, but has ${values.length}.`,
  );
}

function channelsOf(colors: NonNullable<MeshData['colors']>, count: number): ArrayLike<number> {
  if (typeof colors[0] !== 'object') return colors as ArrayLike<number>;
  if (colors.length !== count) {
    throw new RangeError(
      `A mesh with ${count} vertices needs ${count} colors, but has ${colors.length}.`,
    );
  }
  return (colors as Color[]).flatMap(({ r, g, b, a }) => [r, g, b, a]);
}

function readAttributes(
  attributes: NonNullable<MeshData['attributes']>,
  count: number,
): Record<string, Float32Array> {
  const entries = Object.entries(attributes).map(([name, values]) => {
    if ([1, 2, 3, 4].some((width) => values?.length === width * count)) {
      return [name, new Float32Array(values)];
    }
    throw new RangeError(
      `A mesh needs 1 to 4 numbers for each of its ${count} vertices in '${name}', but has ${values?.length} in all.`,
    );
  });
  return Object.fromEntries(entries);
}

function readIndices(
  given: ArrayLike<number> | undefined,
  count: number,
): Uint16Array | Uint32Array {
  const length = given?.length ?? count;
  if (length % 3 !== 0) {
    throw new RangeError(`A mesh needs three corners a triangle, but has ${length}.`);
  }
  const isWide = count > 0xffff || given instanceof Uint32Array;
  const indices = isWide ? new Uint32Array(length) : new Uint16Array(length);
  for (let at = 0; at < length; at++) {
    const vertex = given ? given[at] : at;
    if (!(Number.isInteger(vertex) && vertex >= 0 && vertex < count)) {
      throw new RangeError(`A mesh with ${count} vertices has no vertex ${vertex}.`);
    }
    indices[at] = vertex;
  }
  return indices;
}

function boundsOf(positions: Float32Array): Aabb3 {
  const min = [...positions.subarray(0, 3)];
  const max = [...min];
  for (let at = 0; at < positions.length; at++) {
    const value = positions[at];
    if (!Number.isFinite(value)) {
      throw new RangeError(
        `A mesh's positions must be finite numbers, but vertex ${Math.floor(at / 3)} has ${value}.`,
      );
    }
    if (value < min[at % 3]) min[at % 3] = value;
    if (value > max[at % 3]) max[at % 3] = value;
  }
  return new Aabb3(new Vec3(...min), new Vec3(...max));
}

/** Every mesh, 2D and 3D. Add one with `meshes.add(cuboid())` and give its handle to entities. */
export const Meshes: AssetCollection<Mesh> = assetCollection('Meshes', {
  prepare(mesh) {
    if (mesh instanceof Mesh) return mesh;
    throw new TypeError(`Meshes holds meshes such as cuboid(1, 1, 1), but got ${describe(mesh)}.`);
  },
});
