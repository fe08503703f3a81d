import type { Gpu } from '../gpu/gpu.ts';
import { FreeList } from './free-list.ts';

const VIRTUAL_BYTES = 32 << 20;
const FIRST_BYTES = 64 << 10;
/** Anything larger gets a buffer of its own, so that a few meshes cannot fill a slab. */
const LARGEST_SHARED_BYTES = 8 << 20;

export type SlabKind = 'vertices' | 'indices';

/** A stretch of a slab. It stays where it is for life. */
export interface Block {
  readonly slab: Slab;
  /** In bytes. */
  readonly offset: number;
  readonly size: number;
}

/** One GPU buffer, shared among meshes whose elements have one size. */
export class Slab {
  readonly kind: SlabKind;
  readonly stride: number;
  readonly shared: boolean;
  readonly blocks = new Set<Block>();
  /** Undefined until the first commit. */
  buffer: GPUBuffer | undefined;
  growths = 0;
  readonly virtualSize: number;
  readonly #free: FreeList;
  readonly #unwritten = new Map<Block, ArrayBuffer>();

  /** @param ownSize The size of its only block, for a slab that is not shared. */
  constructor(kind: SlabKind, stride: number, ownSize?: number) {
    this.kind = kind;
    this.stride = stride;
    this.shared = ownSize === undefined;
    this.virtualSize = ownSize ?? VIRTUAL_BYTES;
    // Offsets are handed out from the slab's full virtual size, so growing the buffer never moves a mesh.
    this.#free = new FreeList(Math.floor(this.virtualSize / stride));
  }

  add(bytes: ArrayBuffer): Block | undefined {
    const start = this.#free.take(bytes.byteLength / this.stride);
    if (start === undefined) return undefined;
    const block = { slab: this, offset: start * this.stride, size: bytes.byteLength };
    this.blocks.add(block);
    this.#unwritten.set(block, bytes);
    return block;
  }

  remove(block: Block): void {
    this.blocks.delete(block);
    this.#unwritten.delete(block);
    this.#free.giveBack(block.offset / this.stride, block.size / this.stride);
  }

  /** Grows the buffer, once, to hold all that was added since the last commit, and writes that. */
  commit(gpu: Gpu): void {
    let end = 0;
    for (const { offset, size } of this.#unwritten.keys()) end = Math.max(end, offset + size);
    const old = this.buffer;
    if (end > (old?.size ?? 0)) {
      const { VERTEX, INDEX, COPY_SRC, COPY_DST } = GPUBufferUsage;
      const grown = (this.buffer = gpu.device.createBuffer({
        label: `mesh ${this.kind}`,
        size: Math.min(this.virtualSize, Math.max(FIRST_BYTES, 2 ** Math.ceil(Math.log2(end)))),
        usage: (this.kind === 'vertices' ? VERTEX : INDEX) | COPY_SRC | COPY_DST,
      }));
      if (old) {
        gpu.submit((encoder) => encoder.copyBufferToBuffer(old, 0, grown, 0, old.size));
        old.destroy();
        this.growths++;
      }
    }
    for (const [{ offset }, bytes] of this.#unwritten) {
      gpu.device.queue.writeBuffer(this.buffer as GPUBuffer, offset, bytes);
    }
    this.#unwritten.clear();
  }
}

/** Every slab. */
export class Slabs {
  readonly all = new Set<Slab>();

  add(kind: SlabKind, stride: number, bytes: ArrayBuffer): Block {
    const isLarge = bytes.byteLength > LARGEST_SHARED_BYTES;
    for (const slab of isLarge ? [] : this.all) {
      const block = slab.shared && slab.kind === kind && slab.stride === stride && slab.add(bytes);
      if (block) return block;
    }
    const slab = new Slab(kind, stride, isLarge ? bytes.byteLength : undefined);
    this.all.add(slab);
    return slab.add(bytes) as Block;
  }

  commit(gpu: Gpu): void {
    for (const slab of this.all) {
      if (slab.blocks.size > 0) {
        slab.commit(gpu);
      } else {
        slab.buffer?.destroy();
        this.all.delete(slab);
      }
    }
  }
}
