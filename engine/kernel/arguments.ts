import {
  align,
  describe,
  generateRows,
  type Heap,
  type Layout,
  type Storage,
} from '../ecs/index.ts';
import type { ArrayUse } from './shared-array.ts';

/** Writes objects of one layout into the heap as 32-bit words. */
class Packer {
  readonly words: number;
  readonly pack: (init: unknown) => readonly unknown[];
  readonly #isFloat: readonly boolean[];

  constructor(layout: Layout) {
    this.words = layout.columns.length;
    this.pack = generateRows(layout).pack;
    this.#isFloat = layout.columns.map(({ ArrayType }) => ArrayType === Float32Array);
  }

  write({ ints, floats }: HeapWords, start: number, cells: readonly unknown[]): void {
    for (let at = 0; at < this.words; at++) {
      if (this.#isFloat[at]) floats[start + at] = cells[at] as number;
      else ints[start + at] = cells[at] as number;
    }
  }
}

/** A heap seen as 32-bit words. */
export interface HeapWords {
  ints: Int32Array;
  floats: Float32Array;
}

const heapWords = new WeakMap<ArrayBufferLike, HeapWords>();

function wordsOf({ buffer }: Heap): HeapWords {
  let words = heapWords.get(buffer);
  if (!words)
    heapWords.set(
      buffer,
      (words = { ints: new Int32Array(buffer), floats: new Float32Array(buffer) }),
    );
  return words;
}

/** Copies the values given to `query.run` to where a kernel reads them. */
export class Arguments {
  /** How many items each shared array has in the present run, by its argument word. */
  readonly itemCounts = new Map<number, number>();
  readonly #name: string;
  readonly #uniforms: Packer;
  readonly #arrays: readonly (ArrayUse & { packer: Packer })[];

  constructor(uniforms: Layout, arrays: readonly ArrayUse[]) {
    this.#name = uniforms.name;
    this.#uniforms = new Packer(uniforms);
    this.#arrays = arrays.map((use) => ({ ...use, packer: new Packer(use.layout) }));
  }

  /** Returns the heap's words, of which the first are the arguments. They hold until it next changes. */
  write(storage: Storage, values: unknown): HeapWords {
    if (this.#arrays.length > 0) return this.#writeWithArrays(storage, { ...(values as object) });
    const words = wordsOf(storage.heap);
    this.#uniforms.write(words, 0, this.#uniforms.pack(values));
    return words;
  }

  #writeWithArrays({ heap, openLoops }: Storage, values: Record<string, unknown>): HeapWords {
    if (openLoops > 0) {
      throw new Error(
        `Kernel '${this.#name}' has a shared array, so it cannot run inside another loop.`,
      );
    }
    let bytes = 0;
    const lists = this.#arrays.map(({ name, packer }) => {
      const items = values[name] ?? [];
      if (!Array.isArray(items)) {
        throw new TypeError(`${this.#name}.${name} must be an array, but got ${describe(items)}.`);
      }
      Reflect.deleteProperty(values, name);
      bytes += items.length * packer.words * 4;
      return items;
    });
    // Nothing allocates while a kernel runs, so the block can be given back before it is used.
    const block = bytes && heap.allocate(align(bytes));
    heap.release(block, align(bytes));

    const words = wordsOf(heap);
    this.#uniforms.write(words, 0, this.#uniforms.pack(values));
    let next = block / 4;
    this.#arrays.forEach(({ argument, packer }, at) => {
      words.ints[argument] = next * 4;
      for (const item of lists[at]) {
        packer.write(words, next, packer.pack(item));
        next += packer.words;
      }
      words.ints[argument + 1] = next * 4;
      this.itemCounts.set(argument, lists[at].length);
    });
    return words;
  }
}
