import { infoOf, slotOf, type Store, type Table } from '../../ecs/index.ts';
import { affineColumns, GlobalTransform } from '../../transform/index.ts';
import type { Gpu } from '../gpu/gpu.ts';
import { Mirror } from '../gpu/mirror.ts';
import { Batches, type Look, MIRRORED } from './batches.ts';

/** The three rows of `worldFromLocal`. */
export const TRANSFORM_WORDS = 12;

/** Where the members of `Style` in instance.wgsl start, in words, and its size. */
export const STYLE = {
  material: 0,
  flags: 1,
  size: 2,
  tint: 4,
  range: 8,
  data: 12,
  /** A sprite has no shader to read `data`, and keeps these two there. */
  anchor: 12,
  frame: 14,
  words: 16,
} as const;

/**
 * The GPU's record of everything in one scene. Each instance keeps its slot for life, and each view
 * has its own list of slots, so culling and sorting rewrite no record.
 */
export class Instances {
  readonly transforms: Mirror;
  /** Apart from the transforms, since they change far less often. */
  readonly styles: Mirror;
  /** The joints and morph weights of those that deform. */
  readonly poses: Mirror;
  readonly batches = new Batches();
  /** By slot: the entity that had it last. */
  readonly owners: number[] = [];
  /** By slot: no length grows by more than this. It is negative for a mirrored instance. */
  stretches = new Float32Array(64);
  /** By slot, for a `SIZED` instance: no corner is further than this from its origin. */
  reaches = new Float32Array(64);
  /** Where no face is culled or lit, mirrored instances need no batches of their own. */
  hasFronts = true;
  /** Changes whenever a transform or a style does. */
  version = 0;
  readonly #gpu: Gpu;
  readonly #freeSlots: number[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.transforms = new Mirror(gpu.device, 'instances', GPUBufferUsage.STORAGE);
    this.styles = new Mirror(gpu.device, 'instances', GPUBufferUsage.STORAGE);
    this.poses = new Mirror(gpu.device, 'joints', GPUBufferUsage.STORAGE);
  }

  get count(): number {
    return this.batches.bySlot.length - this.#freeSlots.length;
  }

  allocate(owner: number): number {
    const slot = this.#freeSlots.pop() ?? this.batches.bySlot.push(undefined) - 1;
    this.owners[slot] = owner;
    this.transforms.touch(slot * TRANSFORM_WORDS, TRANSFORM_WORDS);
    if (slot === this.stretches.length) {
      this.stretches = doubled(this.stretches);
      this.reaches = doubled(this.reaches);
    }
    return slot;
  }

  free(slot: number): void {
    this.setLook(slot, undefined);
    this.styles.uints[slot * STYLE.words + STYLE.material] = 0;
    this.#freeSlots.push(slot);
  }

  /** Whether any instance has one of these rows of the material table. */
  usesAny(materials: ReadonlySet<number>): boolean {
    const { uints } = this.styles;
    return this.owners.some((_, slot) => materials.has(uints[slot * STYLE.words + STYLE.material]));
  }

  /** Without a look, it is not drawn. */
  setLook(slot: number, look: Look | undefined): void {
    const mirrored = this.stretches[slot] < 0 ? MIRRORED : 0;
    const agrees = !look || (look.flags & MIRRORED) === mirrored;
    this.batches.assign(slot, agrees ? look : { ...look, flags: look.flags ^ MIRRORED });
  }

  /**
   * Copies rows of a table's `GlobalTransform` into their entities' slots, up to the first that has
   * none. Returns that row, or `end`.
   * @param slots By entity slot: the instance slot.
   */
  setTransforms(
    table: Table,
    start: number,
    end: number,
    slots: readonly (number | undefined)[],
  ): number {
    const columns = affineColumns(table.storeOf[infoOf(GlobalTransform).id] as Store);
    // prettier-ignore
    const { 0: xx, 1: xy, 2: xz, 3: yx, 4: yy, 5: yz, 6: zx, 7: zy, 8: zz, 9: x, 10: y, 11: z } = columns;
    const { entities } = table;
    const { transforms, stretches, hasFronts } = this;
    const m = transforms.floats;
    // Neighbouring rows mostly have neighbouring slots, so one touch serves a run of them.
    let runStart = 0;
    let runEnd = 0;
    let row = start;
    for (; row < end; row++) {
      const slot = slots[slotOf(entities[row])];
      if (slot === undefined) break;
      const at = slot * TRANSFORM_WORDS;
      if (at !== runEnd) {
        if (runEnd > runStart) transforms.touch(runStart, runEnd - runStart);
        runStart = at;
      }
      runEnd = at + TRANSFORM_WORDS;
      // prettier-ignore
      const a = (m[at] = xx[row]), b = (m[at + 1] = yx[row]), c = (m[at + 2] = zx[row]),
        d = (m[at + 4] = xy[row]), e = (m[at + 5] = yy[row]), f = (m[at + 6] = zy[row]),
        g = (m[at + 8] = xz[row]), h = (m[at + 9] = yz[row]), i = (m[at + 10] = zz[row]);
      m[at + 3] = x[row];
      m[at + 7] = y[row];
      m[at + 11] = z[row];

      // The root of the sum of squares is a bound that holds even under shear.
      const stretch = Math.sqrt(
        a * a + b * b + c * c + d * d + e * e + f * f + g * g + h * h + i * i,
      );
      const mirrored =
        hasFronts && a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) < 0;
      const flipped = mirrored !== stretches[slot] < 0;
      stretches[slot] = mirrored ? -stretch : stretch;
      if (flipped) this.setLook(slot, this.batches.bySlot[slot]);
    }
    if (runEnd > runStart) transforms.touch(runStart, runEnd - runStart);
    return row;
  }

  upload(): void {
    const bytes = this.transforms.upload() + this.styles.upload();
    if (bytes > 0) this.version++;
    this.#gpu.counts.uploadedBytes += bytes + this.poses.upload();
  }
}

function doubled(numbers: Float32Array): Float32Array<ArrayBuffer> {
  const grown = new Float32Array(numbers.length * 2);
  grown.set(numbers);
  return grown;
}
