import type { Accessor, Primitive } from '@gltf-transform/core';
import { Mesh, type MeshData, type Topology } from '../mesh/index.ts';

const LARGEST: Record<number, number> = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535 };

export function floatsOf(accessor: Accessor): Float32Array {
  const array = accessor.getArray() ?? [];
  const largest = accessor.getNormalized() ? LARGEST[accessor.getComponentType()] : undefined;
  if (largest) return new Float32Array(array).map((value) => Math.max(value / largest, -1));
  return array instanceof Float32Array ? array : new Float32Array(array);
}

/** Turns loops, strips and fans into plain lists. */
function unroll(mode: number, given: ArrayLike<number>): [Topology, ArrayLike<number>] {
  const { length } = given;
  const list = (
    count: number,
    width: number,
    corner: (item: number, part: number) => number,
  ): number[] =>
    Array.from(
      { length: Math.max(count, 0) * width },
      (_, at) => given[corner(Math.floor(at / width), at % width)],
    );
  const whole = (width: number): ArrayLike<number> =>
    length % width === 0
      ? given
      : list(Math.floor(length / width), width, (item, part) => item * width + part);
  if (mode === 0) return ['points', given];
  if (mode === 1) return ['lines', whole(2)];
  if (mode === 2 || mode === 3)
    return ['lines', list(length - (mode - 2), 2, (line, end) => (line + end) % length)];
  if (mode === 4) return ['triangles', whole(3)];
  // Every other triangle of a strip would wind the wrong way.
  if (mode === 5)
    return [
      'triangles',
      list(length - 2, 3, (at, part) => at + (at % 2 && part ? 3 - part : part)),
    ];
  if (mode === 6)
    return ['triangles', list(length - 2, 3, (at, part) => (part === 2 ? 0 : at + 1 + part))];
  throw new Error(`it has the unknown mode ${mode}.`);
}

function withAlpha(accessor: Accessor): Float32Array {
  const colors = floatsOf(accessor);
  if (accessor.getElementSize() === 4) return colors;
  return new Float32Array(accessor.getCount() * 4).map((_, at) =>
    at % 4 === 3 ? 1 : colors[at - (at >> 2)],
  );
}

/** Of a vertex's eight or more joints, the four that count for most. */
function strongestJoints(primitive: Primitive): Pick<MeshData, 'joints' | 'weights'> {
  const sets: [Float32Array, Float32Array][] = [];
  for (let set = 0; ; set++) {
    const [joints, weights] = ['JOINTS', 'WEIGHTS'].map((name) =>
      primitive.getAttribute(`${name}_${set}`),
    );
    if (!joints || !weights) break;
    sets.push([floatsOf(joints), floatsOf(weights)]);
  }
  if (sets.length < 2) return sets[0] ? { joints: sets[0][0], weights: sets[0][1] } : {};
  const [joints, weights] = sets[0].map((first) => new Float32Array(first.length));
  for (let at = 0; at < joints.length; at += 4) {
    const all = sets.flatMap(([numbers, shares]) =>
      [0, 1, 2, 3].map((part) => [numbers[at + part], shares[at + part]]),
    );
    all.sort((a, b) => b[1] - a[1]);
    for (let part = 0; part < 4; part++) [joints[at + part], weights[at + part]] = all[part];
  }
  return { joints, weights };
}

/** Gives each corner a vertex of its own, and each triangle one normal, as glTF asks where normals are missing. */
function faceted(mesh: Mesh): Mesh {
  const { indices, vertexCount } = mesh;
  const spread = (values: ArrayLike<number> | undefined): Float32Array | undefined => {
    if (!values) return undefined;
    const width = values.length / vertexCount;
    return new Float32Array(indices.length * width).map(
      (_, at) => values[indices[Math.floor(at / width)] * width + (at % width)],
    );
  };
  const positions = spread(mesh.positions) ?? [];
  const { normals } = new Mesh({ positions });
  const morphTargets = mesh.morphTargets.map(({ name, positions: given }) => {
    const moves = spread(given);
    const moved = moves && new Mesh({ positions: moves.map((move, at) => positions[at] + move) });
    return {
      name,
      positions: moves,
      normals: moved?.normals.map((part, at) => part - normals[at]),
    };
  });
  const kept = (['uvs', 'secondUvs', 'colors', 'joints', 'weights'] as const).map((key) => [
    key,
    spread(mesh[key]),
  ]);
  const attributes = Object.entries(mesh.attributes).map(([name, values]) => [
    name,
    spread(values),
  ]);
  return new Mesh({
    ...Object.fromEntries(kept),
    positions,
    normals,
    morphTargets,
    attributes: Object.fromEntries(attributes),
  });
}

/** Roughly how many bytes its mesh takes. Primitives can share accessors, so a small file can make large meshes. */
export function sizeOf(primitive: Primitive): number {
  const vertices = primitive.getAttribute('POSITION')?.getCount() ?? 0;
  const corners =
    (primitive.getIndices()?.getCount() ?? vertices) * (primitive.getMode() > 4 ? 3 : 1);
  const sets = [primitive, ...primitive.listTargets()];
  const width = sets
    .flatMap((set) => set.listAttributes())
    .reduce((sum, accessor) => sum + accessor.getElementSize(), 0);
  return (
    4 *
    (corners + width * (primitive.getAttribute('NORMAL') ? vertices : Math.max(corners, vertices)))
  );
}

export function readMesh(primitive: Primitive): Mesh {
  const read = (owner: Pick<Primitive, 'getAttribute'>, name: string): Float32Array | undefined => {
    const accessor = owner.getAttribute(name);
    return accessor ? floatsOf(accessor) : undefined;
  };
  const positions = read(primitive, 'POSITION');
  if (!positions) return new Mesh({ positions: [] });
  const given =
    primitive.getIndices()?.getArray() ??
    Array.from({ length: positions.length / 3 }, (_, at) => at);
  const [topology, indices] = unroll(primitive.getMode(), given);
  const colors = primitive.getAttribute('COLOR_0');
  const normals = read(primitive, 'NORMAL');
  const own = primitive
    .listSemantics()
    .filter(
      (name) => name.startsWith('_') && (primitive.getAttribute(name)?.getElementSize() ?? 0) <= 4,
    );
  const mesh = new Mesh({
    positions,
    normals,
    topology,
    indices,
    uvs: read(primitive, 'TEXCOORD_0'),
    secondUvs: read(primitive, 'TEXCOORD_1'),
    tangents: normals && read(primitive, 'TANGENT'),
    colors: colors ? withAlpha(colors) : undefined,
    ...strongestJoints(primitive),
    attributes: Object.fromEntries(
      own.map((name) => [name.slice(1).toLowerCase(), read(primitive, name) ?? []]),
    ),
    morphTargets: primitive.listTargets().map((target) => ({
      name: target.getName(),
      positions: read(target, 'POSITION'),
      normals: read(target, 'NORMAL'),
      tangents: read(target, 'TANGENT'),
    })),
  });
  return normals || topology !== 'triangles' || indices.length === 0 ? mesh : faceted(mesh);
}
