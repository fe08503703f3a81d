import type { GLTF } from '@gltf-transform/core';
import { checkUnpackedSize } from './limits.ts';
import { damaged, find, whole } from './lookup.ts';

export const MESHOPT = 'EXT_meshopt_compression';

const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const SIZES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

interface Packed {
  readonly buffer: number;
  readonly byteOffset?: number;
  readonly byteLength: number;
  readonly count: number;
  readonly byteStride: number;
  readonly mode: string;
  readonly filter?: string;
}

export function packedOf({ extensions }: GLTF.IBufferView): Packed | undefined {
  return extensions?.[MESHOPT] as Packed | undefined;
}

/** The decoder checks none of this, and every file shares its memory. */
function isDecodable({ mode, filter = 'NONE', count, byteStride: stride }: Packed): boolean {
  if (mode === 'TRIANGLES' || mode === 'INDICES')
    return filter === 'NONE' && [2, 4].includes(stride) && (mode === 'INDICES' || count % 3 === 0);
  if (mode !== 'ATTRIBUTES' || stride === 0 || stride % 4 !== 0 || stride > 256) return false;
  if (filter === 'OCTAHEDRAL' || filter === 'COLOR') return stride <= 8;
  return filter === 'QUATERNION' ? stride === 8 : filter === 'NONE' || filter === 'EXPONENTIAL';
}

/** Returns how many bytes it unpacks to. */
function checkView(json: GLTF.IGLTF, view: GLTF.IBufferView, name: string): number {
  const packed = packedOf(view);
  for (const { buffer, byteOffset = 0, byteLength } of packed ? [view, packed] : [view]) {
    const start = whole(`the offset of ${name}`, byteOffset);
    if (
      start + whole(`the length of ${name}`, byteLength) >
      find(json, 'buffers', buffer).byteLength
    )
      throw damaged(`${name} runs past its buffer`);
  }
  // Some exporters write 0 for "no gaps", and the library would read one item over and over.
  if (view.byteStride === 0) delete view.byteStride;
  if (!packed) return 0;
  const stride = whole(`the stride of ${name}`, packed.byteStride);
  if (whole(`the count of ${name}`, packed.count) * stride !== view.byteLength)
    throw damaged(`${name} does not unpack to its own length`);
  if (!isDecodable(packed)) throw damaged(`${name} is packed in a way that meshopt does not have`);
  return view.byteLength;
}

/** Returns how many bytes it takes as floats. */
function checkAccessor(json: GLTF.IGLTF, accessor: GLTF.IAccessor, name: string): number {
  const { type, componentType, sparse } = accessor;
  const count = whole(`the count of ${name}`, accessor.count);
  const size = WIDTHS[type] * SIZES[componentType];
  if (!size) throw damaged(`${name} has the unknown type ${type} of ${componentType}`);
  const checkFits = (
    part: { bufferView?: number; byteOffset?: number },
    items: number,
    itemSize: number,
  ): void => {
    const { byteLength, byteStride = itemSize } = find(json, 'bufferViews', part.bufferView);
    // The library would give a sparse part with no offset the accessor's.
    const start = whole(`the offset of ${name}`, (part.byteOffset ??= 0));
    if (whole(`the stride of ${name}`, byteStride) < itemSize)
      throw damaged(`the items of ${name} overlap`);
    if (start + (items - 1) * byteStride + itemSize > byteLength)
      throw damaged(`${name} runs past its view`);
  };
  if (accessor.bufferView !== undefined) checkFits(accessor, count, size);
  if (sparse) {
    if (whole(`the sparse count of ${name}`, sparse.count) > count)
      throw damaged(`${name} replaces more items than it has`);
    if (!isIndexType(sparse.indices.componentType))
      throw damaged(`the sparse indices of ${name} are not unsigned whole numbers`);
    checkFits(sparse.indices, sparse.count, SIZES[sparse.indices.componentType]);
    checkFits(sparse.values, sparse.count, size);
  }
  return count * WIDTHS[type] * 4;
}

export function isIndexType(componentType: number): boolean {
  return [5121, 5123, 5125].includes(componentType);
}

/** The library trusts a file, and would read past an end, or allocate gigabytes, without a word. */
export function checkData(json: GLTF.IGLTF): void {
  const { buffers = [], bufferViews = [], accessors = [], images = [] } = json;
  const checkSum = (sizes: number[]): void => checkUnpackedSize(sizes.reduce((a, b) => a + b, 0));
  checkSum(buffers.map(({ byteLength }, at) => whole(`the length of buffers[${at}]`, byteLength)));
  checkSum([
    ...bufferViews.map((view, at) => checkView(json, view, `bufferViews[${at}]`)),
    ...accessors.map((accessor, at) => checkAccessor(json, accessor, `accessors[${at}]`)),
    ...images.map(({ bufferView }) =>
      bufferView === undefined ? 0 : find(json, 'bufferViews', bufferView).byteLength,
    ),
  ]);
}
