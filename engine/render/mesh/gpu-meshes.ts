import type { Handle, WatchedAssets } from '../../asset/index.ts';
import { mut, resource } from '../../ecs/index.ts';
import { deforms, type Mesh, Meshes } from '../../mesh/index.ts';
import { type Gpu, RenderDevice } from '../gpu/gpu.ts';
import { Morphs } from './morphs.ts';
import { type Block, Slabs } from './slabs.ts';
import { interleave, type VertexLayout } from './vertex-layout.ts';

/** Where a mesh is on the GPU. */
export interface GpuMesh {
  readonly mesh: Mesh;
  readonly layout: VertexLayout;
  readonly vertices: Block;
  readonly indices: Block;
  readonly indexFormat: GPUIndexFormat;
  readonly baseVertex: number;
  readonly firstIndex: number;
  /** The centre of its bounds, then half their size. */
  readonly box: readonly number[];
  /** No vertex is further than this from its origin. */
  readonly reach: number;
  /** Whether it can leave those bounds, and so is never culled. */
  readonly deforms: boolean;
  readonly morphStart: number;
  /** Pairs of 32-bit indices, made when a wireframe first needs them. */
  edges?: GPUBuffer;
}

/** Keeps every mesh in a slab. */
export class GpuMeshCache {
  readonly slabs = new Slabs();
  readonly morphs: Morphs;
  readonly placed = new Map<Handle<Mesh>, GpuMesh>();
  /** Changes whenever a mesh comes, goes or is replaced. */
  version = 0;
  readonly #gpu: Gpu;
  readonly #assets: WatchedAssets<Mesh>;
  readonly #changed: Set<Handle<Mesh>>;

  constructor(gpu: Gpu, assets: WatchedAssets<Mesh>) {
    this.#gpu = gpu;
    this.morphs = new Morphs(gpu);
    this.#assets = assets;
    this.#changed = assets.watch();
  }

  /** Takes all of a frame's changes together, so that each slab grows at most once. */
  update(): void {
    if (this.#changed.size === 0) return;
    for (const handle of this.#changed) {
      const old = this.placed.get(handle);
      if (!old) continue;
      for (const block of [old.vertices, old.indices]) block.slab.remove(block);
      this.morphs.remove(old.mesh, old.morphStart);
      old.edges?.destroy();
      this.placed.delete(handle);
    }
    for (const handle of this.#changed) {
      const mesh = this.#assets.get(handle);
      const placed = mesh && mesh.indices.length > 0 && this.#place(mesh);
      if (placed) this.placed.set(handle, placed);
    }
    this.#changed.clear();
    this.slabs.commit(this.#gpu);
    this.morphs.moves.upload();
    this.version++;
  }

  edgesOf(placed: GpuMesh): GPUBuffer {
    if (placed.edges) return placed.edges;
    const { indices, vertexCount } = placed.mesh;
    const seen = new Set<number>();
    const edges: number[] = [];
    indices.forEach((from, corner) => {
      const to = indices[corner % 3 === 2 ? corner - 2 : corner + 1];
      const key = Math.min(from, to) * vertexCount + Math.max(from, to);
      if (!seen.has(key)) edges.push(from, to);
      seen.add(key);
    });
    const { device } = this.#gpu;
    const usage = GPUBufferUsage.INDEX | GPUBufferUsage.COPY_DST;
    placed.edges = device.createBuffer({ label: 'mesh edges', size: edges.length * 4, usage });
    device.queue.writeBuffer(placed.edges, 0, new Uint32Array(edges));
    return placed.edges;
  }

  #place(mesh: Mesh): GpuMesh | undefined {
    const morphStart = this.morphs.add(mesh);
    if (morphStart === undefined) {
      console.error(
        'The GPU has no room for more morph targets, so a mesh is not drawn. Use fewer.',
      );
      return undefined;
    }
    const [layout, vertexBytes] = interleave(mesh, morphStart);
    // Buffers are written in whole words, which an odd number of 16-bit indices does not fill.
    const indexBytes = new Uint8Array(Math.ceil(mesh.indices.byteLength / 4) * 4);
    indexBytes.set(new Uint8Array(mesh.indices.buffer));
    const { maxBufferSize, maxVertexBufferArrayStride } = this.#gpu.device.limits;
    const bytes = Math.max(vertexBytes.byteLength, indexBytes.byteLength);
    if (bytes > maxBufferSize || layout.stride * 4 > maxVertexBufferArrayStride) {
      console.error(
        `A mesh of ${bytes} bytes is too large for the GPU, and is not drawn. Split it.`,
      );
      this.morphs.remove(mesh, morphStart);
      return undefined;
    }
    const vertices = this.slabs.add('vertices', layout.stride * 4, vertexBytes);
    const indices = this.slabs.add('indices', 4, indexBytes.buffer);
    const [centre, half] = [mesh.bounds.center(), mesh.bounds.size().scale(0.5)];
    const indexSize = mesh.indices.BYTES_PER_ELEMENT;
    return {
      mesh,
      layout,
      deforms: deforms(mesh),
      morphStart,
      vertices,
      indices,
      indexFormat: indexSize === 2 ? 'uint16' : 'uint32',
      baseVertex: vertices.offset / vertices.slab.stride,
      firstIndex: indices.offset / indexSize,
      box: [centre.x, centre.y, centre.z, half.x, half.y, half.z],
      reach: centre.abs().add(half).length(),
    };
  }
}

export const GpuMeshes = resource(
  'GpuMeshes',
  (world) => new GpuMeshCache(world.resource(mut(RenderDevice)), world.resource(mut(Meshes))),
);
