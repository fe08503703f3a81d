/**
 * Sorts slots by their keys, lowest first, and keeps the order of those with equal keys.
 * @param keys One for each place in `slots`.
 */
export function sortByKey(slots: Uint32Array, keys: Float32Array): void {
  if (keys.every((key, at) => at === 0 || keys[at - 1] <= key)) return;
  // Each 64-bit integer is a key above a position, which the native sort takes with no callback.
  const packed = new BigInt64Array(slots.length);
  const ints = new Int32Array(packed.buffer);
  const bits = new Int32Array(keys.buffer, keys.byteOffset, keys.length);
  for (let at = 0; at < slots.length; at++) {
    ints[at * 2] = at;
    // A negative float's bits count the wrong way.
    ints[at * 2 + 1] = bits[at] < 0 ? -(bits[at] & 0x7fffffff) : bits[at];
  }
  packed.sort();
  slots.set(slots.map((_, at) => slots[ints[at * 2]]));
}
