import { Dir2 } from './dir2.ts';
import { Dir3 } from './dir3.ts';

/**
 * Random numbers that repeat: the same seed gives the same sequence on every machine.
 *
 * @example
 * const random = new Random(7);
 * const angle = random.range(0, 2 * Math.PI);
 * const loot = random.chance(0.1) ? 'crown' : random.pick(['coin', 'apple']);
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

  /** A whole number from `min` up to, but not including, `max`. A die is `int(1, 7)`. */
  int(min: number, max: number): number {
    if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min >= max) {
      throw new RangeError(
        `int() needs whole numbers with min below max, but got ${min} and ${max}.`,
      );
    }
    return min + Math.floor(this.next() * (max - min));
  }

  /** True with this probability: never at 0 or less, always at 1 or more. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of the items, each as likely as the next. */
  pick<Item>(items: ArrayLike<Item>): Item {
    if (items.length === 0) throw new RangeError('pick() needs at least one item to pick from.');
    return items[this.int(0, items.length)];
  }

  /** A new array of the items, in a random order. */
  shuffle<Item>(items: Iterable<Item>): Item[] {
    const order = [...items];
    for (let last = order.length - 1; last > 0; last--) {
      const chosen = this.int(0, last + 1);
      [order[last], order[chosen]] = [order[chosen], order[last]];
    }
    return order;
  }

  /** A direction in 2D, spread evenly around the circle. */
  dir2(): Dir2 {
    return new Dir2(...this.#inDisc());
  }

  /** A direction in 3D, spread evenly over the sphere. */
  dir3(): Dir3 {
    // This wraps the disc around the sphere and keeps areas in proportion.
    const [x, y] = this.#inDisc();
    const squared = x * x + y * y;
    const stretch = 2 * Math.sqrt(1 - squared);
    return new Dir3(x * stretch, y * stretch, 1 - 2 * squared);
  }

  /** Draws until a point fits, because sines and cosines round differently between browsers. */
  #inDisc(): [x: number, y: number] {
    for (;;) {
      const [x, y] = [this.range(-1, 1), this.range(-1, 1)];
      const squared = x * x + y * y;
      if (squared > 0 && squared < 1) return [x, y];
    }
  }
}

/** A 32-bit mix in which every input bit reaches every output bit. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}
