import type { Handle } from '../asset/index.ts';
import type { Mesh } from '../mesh/index.ts';
import type { ImageAsset } from './image.ts';

/** What instances must share to be drawn in one call. */
export interface Look {
  readonly mesh: Handle<Mesh> | undefined;
  readonly image: Handle<ImageAsset> | undefined;
  /** The material's own WGSL, if it has any. */
  readonly surface: string | undefined;
}

export interface Batch extends Look {
  readonly key: string;
  size: number;
  /** Scratch space for laying batches end to end. */
  next: number;
}

/** Groups instance slots by their look. */
export class Batches {
  readonly bySlot: (Batch | undefined)[] = [];
  readonly #byKey = new Map<string, Batch>();
  readonly #surfaceIds = new Map<string | undefined, number>();

  /** Moves a slot to the batch for `look`, or out of all. Returns whether anything changed. */
  assign(slot: number, look: Look | undefined): boolean {
    const old = this.bySlot[slot];
    if (old?.mesh === look?.mesh && old?.image === look?.image && old?.surface === look?.surface) {
      return false;
    }
    if (old && --old.size === 0) this.#byKey.delete(old.key);
    const batch = (this.bySlot[slot] = look?.mesh && this.#batchFor(look));
    if (batch) batch.size++;
    return batch !== old;
  }

  /** Every slot that has a batch, batch by batch. */
  grouped(): Uint32Array {
    let total = 0;
    for (const batch of this.#byKey.values()) {
      batch.next = total;
      total += batch.size;
    }
    const slots = new Uint32Array(total);
    this.bySlot.forEach((batch, slot) => batch && (slots[batch.next++] = slot));
    return slots;
  }

  #batchFor({ mesh, image, surface }: Look): Batch {
    const ids = this.#surfaceIds;
    if (!ids.has(surface)) ids.set(surface, ids.size);
    const key = `${mesh?.id} ${image?.id} ${ids.get(surface)}`;
    let batch = this.#byKey.get(key);
    if (!batch) this.#byKey.set(key, (batch = { mesh, image, surface, key, size: 0, next: 0 }));
    return batch;
  }
}
