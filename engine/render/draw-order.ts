import type { Batch } from './batches.ts';

/** A run of instances that one call draws. */
export interface Draw {
  readonly batch: Batch;
  /** The sort key of the run's first instance. */
  readonly key: number;
  readonly first: number;
  count: number;
}

/** Sorts slots by their keys, lowest first, and keeps the order of those with equal keys. */
export function sortByKey(slots: Uint32Array, keys: readonly number[]): Uint32Array {
  if (slots.every((slot, at) => at === 0 || keys[slots[at - 1]] <= keys[slot])) return slots;
  // Each 64-bit integer is a key above a position, which the native sort takes with no callback.
  const packed = new BigInt64Array(slots.length);
  const ints = new Int32Array(packed.buffer);
  const floats = new Float32Array(packed.buffer);
  slots.forEach((slot, at) => {
    const high = at * 2 + 1;
    ints[at * 2] = at;
    floats[high] = keys[slot];
    // A negative float's bits count the wrong way.
    if (ints[high] < 0) ints[high] = -(ints[high] & 0x7fffffff);
  });
  packed.sort();
  return slots.map((_, at) => slots[ints[at * 2]]);
}

/** Cuts sorted slots into runs of one batch and, if `splitByKey`, of one key. */
export function findDraws(
  slots: Uint32Array,
  batches: readonly (Batch | undefined)[],
  keys: readonly number[],
  splitByKey: boolean,
): Draw[] {
  const draws: Draw[] = [];
  let draw: Draw | undefined;
  slots.forEach((slot, first) => {
    const batch = batches[slot] as Batch;
    const key = keys[slot];
    if (draw?.batch === batch && (!splitByKey || draw.key === key)) draw.count++;
    else draws.push((draw = { batch, key, first, count: 1 }));
  });
  return draws;
}
