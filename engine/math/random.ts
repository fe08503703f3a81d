/**
 * Random numbers that repeat: the same seed gives the same sequence on every machine.
 *
 * @example
 * const random = new Random(7);
 * const angle = random.range(0, 2 * Math.PI);
 */
export class Random {
  #state: number;

  /** @param seed Any number. Default 0. */
  constructor(seed = 0) {
    // Both halves of the double count, so 0.25 and 0.5 are different seeds.
    const bits = new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, seed + 0);
    this.#state = scramble(bits.getInt32(0)) ^ bits.getInt32(4);
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return (scramble(this.#state) >>> 0) / 2 ** 32;
  }

  /** A number from `min` up to, but not including, `max`. */
  range(min: number, max: number): number {
    return min + this.next() * (max - min);
  }
}

/** A 32-bit mix in which every input bit reaches every output bit. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}
