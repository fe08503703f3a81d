const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

let scratch: { slots: Uint32Array; keys: Uint32Array; starts: Uint32Array } | undefined;

/**
 * Sorts slots by their keys, lowest first, and keeps the order of those with equal keys. Returns false
 * if they were in order already.
 * @param keys One for each place in `slots`. They are overwritten.
 */
export function sortByKey(slots: Uint32Array, keys: Float32Array): boolean {
  const { length } = slots;
  let ordered = 1;
  while (ordered < length && keys[ordered - 1] <= keys[ordered]) ordered++;
  if (ordered >= length) return false;

  if (!scratch || scratch.slots.length < length) {
    const room = (): Uint32Array => new Uint32Array(length * 2);
    scratch = { slots: room(), keys: room(), starts: new Uint32Array(DIGITS) };
  }
  let from = { slots, keys: asOrderedIntegers(keys) };
  let to: typeof from = scratch;
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (sortByDigit(from, to, length, shift, scratch.starts)) [from, to] = [to, from];
  }
  if (from.slots !== slots) slots.set(from.slots.subarray(0, length));
  return true;
}

function asOrderedIntegers(keys: Float32Array): Uint32Array {
  const bits = new Uint32Array(keys.buffer, keys.byteOffset, keys.length);
  for (let at = 0; at < bits.length; at++) {
    // A negative float's bits count the wrong way. Negating them also makes -0 equal to 0.
    const value = bits[at] | 0;
    bits[at] = (value < 0 ? -(value & 0x7fffffff) : value) ^ 0x80000000;
  }
  return bits;
}

/** One pass of a radix sort. Returns false, having moved nothing, if every key has the same digit. */
function sortByDigit(
  { slots, keys }: { slots: Uint32Array; keys: Uint32Array },
  { slots: toSlots, keys: toKeys }: { slots: Uint32Array; keys: Uint32Array },
  length: number,
  shift: number,
  starts: Uint32Array,
): boolean {
  starts.fill(0);
  for (let at = 0; at < length; at++) starts[(keys[at] >>> shift) & (DIGITS - 1)]++;
  for (let digit = 0, total = 0; digit < DIGITS; digit++) {
    const count = starts[digit];
    if (count === length) return false;
    starts[digit] = total;
    total += count;
  }
  for (let at = 0; at < length; at++) {
    const place = starts[(keys[at] >>> shift) & (DIGITS - 1)]++;
    toSlots[place] = slots[at];
    toKeys[place] = keys[at];
  }
  return true;
}
