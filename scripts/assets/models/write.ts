import type { Accessor, Document, GLTF, Primitive } from '@gltf-transform/core';
import type { ReadonlyQuat, ReadonlyVec3 } from '../../../engine/math/index.ts';

/** Values by glTF attribute name. */
export type Vertex = Readonly<Record<string, readonly number[]>>;

export const xyz = ({ x, y, z }: ReadonlyVec3): [number, number, number] => [x, y, z];
export const xyzw = ({ x, y, z, w }: ReadonlyQuat): [number, number, number, number] => [
  x,
  y,
  z,
  w,
];

const TYPES: Record<number, GLTF.AccessorType> = {
  1: 'SCALAR',
  2: 'VEC2',
  3: 'VEC3',
  4: 'VEC4',
  16: 'MAT4',
};

// Rounding noise would keep equal vertices apart, and a loop's last key from equalling its first.
const tidy = (value: number): number => Math.round(value * 2 ** 20) / 2 ** 20 + 0;

export function writeAccessor(
  document: Document,
  elements: readonly (readonly number[])[],
  Storage: typeof Float32Array | typeof Uint16Array | typeof Uint8Array = Float32Array,
): Accessor {
  return document
    .createAccessor()
    .setBuffer(document.getRoot().listBuffers()[0] ?? document.createBuffer())
    .setType(TYPES[elements[0].length])
    .setArray(new Storage(elements.flat().map(tidy)));
}

/** Takes three vertices for each triangle, and stores equal ones once. */
export function writePrimitive(document: Document, corners: readonly Vertex[]): Primitive {
  const vertices: Vertex[] = [];
  const known = new Map<string, number>();
  const indices = corners.map((vertex) => {
    const key = Object.values(vertex).flat().map(tidy).join();
    const index = known.get(key) ?? vertices.push(vertex) - 1;
    known.set(key, index);
    return [index];
  });
  const primitive = document.createPrimitive();
  for (const name of Object.keys(vertices[0])) {
    const values = vertices.map((vertex) => vertex[name]);
    const storage = name === 'JOINTS_0' ? Uint8Array : Float32Array;
    primitive.setAttribute(name, writeAccessor(document, values, storage));
  }
  return primitive.setIndices(writeAccessor(document, indices, Uint16Array));
}
