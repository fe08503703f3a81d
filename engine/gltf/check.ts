import type { GLTF } from '@gltf-transform/core';
import { FILE_LIMIT } from '../asset/index.ts';

export const MESHOPT = 'EXT_meshopt_compression';

const NODE_LIMIT = 100_000;
const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const SIZES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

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

interface Span {
  readonly buffer: number;
  readonly byteOffset?: number;
  readonly byteLength: number;
}

export interface Packed extends Span {
  readonly count: number;
  readonly byteStride: number;
}

export function packedOf({ extensions }: GLTF.IBufferView): Packed | undefined {
  return extensions?.[MESHOPT] as Packed | undefined;
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > FILE_LIMIT)
    throw new Error('it would unpack to more than the limit of 512 MiB. Split or simplify it.');
}

function whole(what: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw new Error(`it is damaged: ${what} is ${value}.`);
}

/** The library trusts a file, and would pass over a dangling index or read past an end without a word. */
export class Checker {
  readonly #json: GLTF.IGLTF;

  constructor(json: GLTF.IGLTF) {
    this.#json = json;
  }

  checkAll(): void {
    this.#checkData();
    this.#checkLinks();
    this.#checkTree();
  }

  find<List extends Lists>(list: List, index: unknown): NonNullable<GLTF.IGLTF[List]>[number] {
    const found = Number.isInteger(index) && this.#json[list]?.[index as number];
    if (found) return found;
    throw new Error(`it is damaged: it names ${list}[${index}], which it does not have.`);
  }

  #findAll(list: Lists, ...indices: (number | undefined)[]): void {
    for (const index of indices) if (index !== undefined) this.find(list, index);
  }

  #checkData(): void {
    const { buffers = [], bufferViews = [], accessors = [] } = this.#json;
    let [stored, unpacked] = [0, 0];
    for (const { byteLength } of buffers) stored += whole("a buffer's length", byteLength);
    bufferViews.forEach((view, at) => {
      const packed = packedOf(view);
      for (const { buffer, byteOffset = 0, byteLength } of packed ? [view, packed] : [view]) {
        const end = whole("a view's offset", byteOffset) + whole("a view's length", byteLength);
        if (end > this.find('buffers', buffer).byteLength)
          throw new Error(`it is damaged: bufferViews[${at}] runs past its buffer.`);
      }
      if (packed && packed.count * packed.byteStride !== view.byteLength) {
        throw new Error(`it is damaged: bufferViews[${at}] does not unpack to its own length.`);
      }
      if (packed) unpacked += view.byteLength;
    });
    accessors.forEach((accessor, at) => {
      const { count, type, componentType, sparse } = accessor;
      const size = whole(`the type of accessors[${at}]`, WIDTHS[type] * SIZES[componentType]);
      // Whatever it is stored as, it becomes floats.
      checkUnpackedSize((unpacked += whole("an accessor's count", count) * WIDTHS[type] * 4));
      const checkFits = (
        part: { bufferView?: number; byteOffset?: number },
        items: number,
        itemSize: number,
      ): void => {
        const { byteLength, byteStride = itemSize } = this.find('bufferViews', part.bufferView);
        // The library would give a sparse part with no offset the accessor's.
        const start = whole("an accessor's offset", (part.byteOffset ??= 0));
        if (start + (items - 1) * whole('a stride', byteStride) + itemSize <= byteLength) return;
        throw new Error(`it is damaged: accessors[${at}] runs past its view.`);
      };
      if (accessor.bufferView !== undefined) checkFits(accessor, count, size);
      if (!sparse) return;
      checkFits(
        sparse.indices,
        whole('a sparse count', sparse.count),
        SIZES[sparse.indices.componentType],
      );
      checkFits(sparse.values, sparse.count, size);
    });
    checkUnpackedSize(Math.max(stored, unpacked));
  }

  #checkLinks(): void {
    const {
      meshes = [],
      skins = [],
      animations = [],
      images = [],
      textures = [],
      scene,
    } = this.#json;
    this.#findAll('scenes', scene);
    for (const { attributes = {}, indices, material, targets = [] } of meshes.flatMap(
      ({ primitives }) => primitives ?? [],
    )) {
      for (const set of [attributes, ...targets])
        this.#findAll('accessors', indices, ...Object.values(set));
      this.#findAll('materials', material);
    }
    for (const { joints, inverseBindMatrices } of skins) {
      if (!Array.isArray(joints) || new Set(joints).size < joints.length)
        throw new Error('it is damaged: a skin lacks joints, or has one twice.');
      for (const joint of joints) this.find('nodes', joint);
      this.#findAll('accessors', inverseBindMatrices);
    }
    for (const { samplers = [], channels = [] } of animations) {
      for (const { sampler, target } of channels) {
        for (const data of [samplers[sampler]?.input, samplers[sampler]?.output])
          this.find('accessors', data);
        this.#findAll('nodes', target?.node);
      }
    }
    for (const { bufferView } of images) this.#findAll('bufferViews', bufferView);
    for (const { source, sampler } of textures) {
      this.#findAll('images', source);
      this.#findAll('samplers', sampler);
    }
  }

  #checkTree(): void {
    const { nodes = [], scenes = [] } = this.#json;
    if (nodes.length > NODE_LIMIT)
      throw new Error(`it has ${nodes.length} nodes, and the limit is 100,000. Split it.`);
    const nameOf = (at: number): string =>
      `node ${at}${nodes[at].name ? ` ('${nodes[at].name}')` : ''}`;
    const parents = new Map<number, number>();
    let shared: number | undefined;
    nodes.forEach(({ children = [], mesh, camera, skin }, at) => {
      this.#findAll('meshes', mesh);
      this.#findAll('cameras', camera);
      this.#findAll('skins', skin);
      for (const child of children) {
        this.find('nodes', child);
        if (parents.has(child)) shared = child;
        parents.set(child, at);
      }
    });
    for (const root of scenes.flatMap((scene) => scene.nodes ?? [])) this.find('nodes', root);
    const reached = new Set([...nodes.keys()].filter((at) => !parents.has(at)));
    for (const at of reached) for (const child of nodes[at].children ?? []) reached.add(child);
    const stranded = nodes.findIndex((_, at) => !reached.has(at));
    if (stranded >= 0) throw new Error(`its nodes form a cycle, at or above ${nameOf(stranded)}.`);
    if (shared !== undefined)
      throw new Error(
        `its nodes form a cycle or share a child: ${nameOf(shared)} has two parents.`,
      );
  }
}
