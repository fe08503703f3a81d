import type { GLTF } from '@gltf-transform/core';

type Lists =
  | 'accessors'
  | 'buffers'
  | 'bufferViews'
  | 'cameras'
  | 'images'
  | 'materials'
  | 'meshes'
  | 'nodes'
  | 'samplers'
  | 'scenes'
  | 'skins'
  | 'textures';

export function damaged(problem: string): Error {
  return new Error(`it is damaged: ${problem}. Export it again.`);
}

export function itemOf<T>(items: readonly T[] | undefined, list: string, index: unknown): T {
  const found = Number.isInteger(index) && items?.[index as number];
  if (found) return found;
  throw damaged(`it names ${list}[${index}], which it does not have`);
}

export function find<List extends Lists>(
  json: GLTF.IGLTF,
  list: List,
  index: unknown,
): NonNullable<GLTF.IGLTF[List]>[number] {
  return itemOf<NonNullable<GLTF.IGLTF[List]>[number]>(json[list], list, index);
}

export function whole(what: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw damaged(`${what} is ${value}`);
}
