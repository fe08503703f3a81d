import type { Color } from '../math/index.ts';
import type { Point } from './arguments.ts';

/** One end's x, y and z, the other's, and then linear red, green, blue and alpha. */
export const FLOATS_A_LINE = 10;

const FIRST_CAPACITY = 64;

/** Lines, packed as the GPU takes them. Every number in them is finite. */
export class LineList {
  /** The first `count` lines are in use. Growing replaces the array. */
  floats = new Float32Array(0);
  count = 0;
  #versionWhenEmpty = 0;

  /** Rises whenever the lines change. */
  get version(): number {
    return this.#versionWhenEmpty + this.count;
  }

  /**
   * Adds a line, or returns false if part of it is not finite. It takes objects and reads them
   * itself, because V8 boxes a fraction that crosses a call or that might be undefined.
   */
  add(a: Point, b: Point, color: Color): boolean {
    const at = this.count * FLOATS_A_LINE;
    if (at === this.floats.length) this.#grow();
    const { floats } = this;
    floats[at] = a.x;
    floats[at + 1] = a.y;
    floats[at + 2] = 'z' in a ? a.z : 0;
    floats[at + 3] = b.x;
    floats[at + 4] = b.y;
    floats[at + 5] = 'z' in b ? b.z : 0;
    floats[at + 6] = color.r;
    floats[at + 7] = color.g;
    floats[at + 8] = color.b;
    floats[at + 9] = color.a;
    // Read back, since a finite double can be too large for a float.
    let sum = 0;
    for (let part = 0; part < FLOATS_A_LINE; part++) sum += floats[at + part];
    if (!Number.isFinite(sum)) return false;
    this.count++;
    return true;
  }

  clear(): void {
    if (this.count === 0) return;
    this.#versionWhenEmpty += this.count + 1;
    this.count = 0;
  }

  #grow(): void {
    const floats = new Float32Array(Math.max(FIRST_CAPACITY, this.count * 2) * FLOATS_A_LINE);
    floats.set(this.floats);
    this.floats = floats;
  }
}
