import { type Batch, Batches, type Look } from './batches.ts';
import { type Draw, findDraws, sortByKey } from './draw-order.ts';
import type { Gpu } from './gpu.ts';
import type { GpuMeshCache } from './gpu-meshes.ts';
import { Mirror } from './mirror.ts';

/** The words at the start of each record: the three rows of `worldFromLocal`. */
export const TRANSFORM_WORDS = 12;

/**
 * The GPU's record of everything that one phase draws. Each instance keeps its slot for life, and a
 * separate list of slots gives the drawing order, so reordering rewrites no record.
 */
export class Instances {
  readonly records: Mirror;
  readonly recordWords: number;
  readonly #gpu: Gpu;
  /** Blended phases draw from back to front. Opaque ones only set mirrored instances apart. */
  readonly #backToFront: boolean;
  readonly #order: Mirror;
  readonly #batches = new Batches();
  /** By slot: z if back to front, or else 1 for a mirrored instance. */
  readonly #keys: number[] = [];
  readonly #freeSlots: number[] = [];
  #draws: Draw[] = [];
  #orderIsStale = false;

  constructor(gpu: Gpu, recordWords: number, backToFront: boolean) {
    this.#gpu = gpu;
    this.recordWords = recordWords;
    this.#backToFront = backToFront;
    this.records = new Mirror(gpu.device, 'instances', GPUBufferUsage.STORAGE);
    this.#order = new Mirror(gpu.device, 'instances in order', GPUBufferUsage.VERTEX);
  }

  get count(): number {
    return this.#keys.length - this.#freeSlots.length;
  }

  allocate(): number {
    return this.#freeSlots.pop() ?? this.#keys.push(0) - 1;
  }

  free(slot: number): void {
    this.setLook(slot, undefined);
    this.#freeSlots.push(slot);
  }

  setLook(slot: number, look: Look | undefined): void {
    if (this.#batches.assign(slot, look)) this.#orderIsStale = true;
  }

  /** Copies one row of `GlobalTransform`'s columns into a slot. */
  setTransform(slot: number, columns: readonly Float32Array[], row: number): void {
    const start = slot * this.recordWords;
    this.records.touch(start, TRANSFORM_WORDS);
    const m = this.records.floats;
    for (let axis = 0; axis < 4; axis++) {
      m[start + axis] = columns[axis * 3][row];
      m[start + 4 + axis] = columns[axis * 3 + 1][row];
      m[start + 8 + axis] = columns[axis * 3 + 2][row];
    }
    const key = this.#backToFront ? m[start + 11] || 0 : +(determinant(m, start) < 0);
    if (key === this.#keys[slot]) return;
    this.#keys[slot] = key;
    this.#orderIsStale = true;
  }

  upload(): void {
    if (this.#orderIsStale) {
      const slots = sortByKey(this.#batches.grouped(), this.#keys);
      this.#draws = findDraws(slots, this.#batches.bySlot, this.#keys, !this.#backToFront);
      this.#order.touch(0, slots.length);
      this.#order.uints.set(slots);
      this.#orderIsStale = false;
    }
    this.#gpu.counts.uploadedBytes += this.records.upload() + this.#order.upload();
  }

  /** @param setUp Sets the pipeline and anything else that a batch needs, or returns false to skip it. */
  draw(
    pass: GPURenderPassEncoder,
    meshes: GpuMeshCache,
    setUp: (batch: Batch, mirrored: boolean) => boolean,
  ): void {
    pass.setVertexBuffer(1, this.#order.buffer);
    for (const { batch, key, first, count } of this.#draws) {
      const mesh = batch.mesh && meshes.get(batch.mesh);
      if (!mesh || !setUp(batch, !this.#backToFront && key === 1)) continue;
      pass.setVertexBuffer(0, mesh.buffer);
      pass.setIndexBuffer(mesh.buffer, 'uint32', mesh.indexOffset);
      pass.drawIndexed(mesh.indexCount, count, 0, 0, first);
      this.#gpu.counts.drawCalls++;
      this.#gpu.counts.instances += count;
    }
  }
}

function determinant(m: Float32Array, at: number): number {
  return (
    m[at] * (m[at + 5] * m[at + 10] - m[at + 6] * m[at + 9]) -
    m[at + 1] * (m[at + 4] * m[at + 10] - m[at + 6] * m[at + 8]) +
    m[at + 2] * (m[at + 4] * m[at + 9] - m[at + 5] * m[at + 8])
  );
}
