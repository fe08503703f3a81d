import { FEWEST_PIXELS, MOST_PIXELS } from './resolution.ts';
import { Shelves } from './shelves.ts';
import type { Cell, Typeface } from './typeface.ts';

/** Some clusters in one typeface, and the size in pixels at which they are wanted. */
export interface GlyphRun {
  readonly typeface: Typeface;
  readonly pixels: number;
  readonly clusters: readonly { readonly cluster: string }[];
}

interface Request extends Cell {
  readonly typeface: Typeface;
  readonly cluster: string;
  /** The size that it is drawn at. */
  readonly pixels: number;
}

/** A cluster's picture, and its place in the atlas. */
export interface Glyph extends Request {
  readonly x: number;
  readonly y: number;
  /** With straight alpha. */
  readonly texels: Uint8ClampedArray;
  /** Whether it has colours of its own, as an emoji does. */
  readonly isColored: boolean;
}

const FIRST_SIDE = 512;
const LARGEST_SIDE = 4096;
/** Clear texels around the ink, into which its edges fade when it is filtered. */
const MARGIN = 2;
/** In ems. It cuts off a tower of accents that could be taller than the atlas. */
const FURTHEST_INK = 4;
/** How much of the largest atlas may be in use before glyphs get coarser, and once they are sharper again. */
const CROWDED = 0.6;
const ROOMY = 0.4;

const keyOf = ({ id }: Typeface, pixels: number, cluster: string): string =>
  `${id} ${pixels} ${cluster}`;

/** Undefined for a cluster with no ink. */
function requestFor(typeface: Typeface, pixels: number, cluster: string): Request | undefined {
  const { left, right, above, below } = typeface.ink(cluster);
  if (!(left + right > 0 && above + below > 0)) return undefined;
  const reach = (ems: number): number => Math.ceil(Math.min(ems, FURTHEST_INK) * pixels) + MARGIN;
  const [originX, originY] = [reach(left), reach(above)];
  const [width, height] = [originX + reach(right), originY + reach(below)];
  return { typeface, cluster, pixels, originX, originY, width, height };
}

/** The different glyphs of some runs, by key, with none drawn larger than `cap`. */
function requestsFor(runs: Iterable<GlyphRun>, cap: number): [string, Request][] {
  const requests = new Map<string, Request | undefined>();
  for (const { typeface, clusters, pixels: wanted } of runs) {
    const pixels = Math.min(wanted, cap);
    for (const { cluster } of clusters) {
      const key = keyOf(typeface, pixels, cluster);
      if (!requests.has(key)) requests.set(key, requestFor(typeface, pixels, cluster));
    }
  }
  return [...requests].filter((entry): entry is [string, Request] => entry[1] !== undefined);
}

function areaOf(runs: Iterable<GlyphRun>, cap: number): number {
  return requestsFor(runs, cap).reduce((sum, [, { width, height }]) => sum + width * height, 0);
}

function hasColor(texels: Uint8ClampedArray): boolean {
  for (let at = 0; at < texels.length; at += 4) {
    if (texels[at + 3] > 64 && Math.min(texels[at], texels[at + 1], texels[at + 2]) < 240)
      return true;
  }
  return false;
}

/**
 * Decides where glyphs go. When it is full it doubles, which moves nothing, unless half of it is no
 * longer in use. Then, or at its largest, it is packed afresh with only the glyphs that are.
 */
export class Atlas {
  /** By key. */
  glyphs = new Map<string, Glyph>();
  /** Those that were placed since its owner last emptied this. */
  readonly fresh: Glyph[] = [];
  readonly #largestSide: number;
  #shelves: Shelves;
  /** No glyph is drawn larger. */
  #cap = MOST_PIXELS;

  constructor(firstSide = FIRST_SIDE, largestSide = LARGEST_SIDE) {
    this.#shelves = new Shelves(firstSide);
    this.#largestSide = largestSide;
  }

  get side(): number {
    return this.#shelves.side;
  }

  /** Whether glyphs are drawn smaller than was asked, so that all of them fit. */
  get isCrowded(): boolean {
    return this.#cap < MOST_PIXELS;
  }

  find({ typeface, pixels }: GlyphRun, cluster: string): Glyph | undefined {
    return this.glyphs.get(keyOf(typeface, Math.min(pixels, this.#cap), cluster));
  }

  /**
   * Gives a place to the glyphs of `added`. Returns true if others moved to make room.
   * @param inUse Every run that is still drawn, `added` among them.
   */
  admit(added: readonly GlyphRun[], inUse: () => Iterable<GlyphRun>): boolean {
    const canSharpen =
      this.isCrowded && areaOf(inUse(), this.#cap * 2) < ROOMY * this.#largestSide ** 2;
    if (!canSharpen) {
      const requests = requestsFor(added, this.#cap);
      if (this.#place(requests, this.side)) return false;
      const area = areaOf(inUse(), this.#cap);
      const shouldGrow = area > this.side ** 2 / 2 && area < this.#largestSide ** 2;
      if (shouldGrow && this.#place(requests, this.#largestSide)) return false;
    }
    this.#repack([...inUse()]);
    return true;
  }

  /** The whole atlas, with straight alpha. */
  picture(): Uint8Array {
    const picture = new Uint8Array(this.side ** 2 * 4);
    for (const { x, y, width, height, texels } of this.glyphs.values()) {
      for (let row = 0; row < height; row++) {
        const line = texels.subarray(row * width * 4, (row + 1) * width * 4);
        picture.set(line, ((y + row) * this.side + x) * 4);
      }
    }
    return picture;
  }

  #repack(runs: readonly GlyphRun[]): void {
    const room = CROWDED * this.#largestSide ** 2;
    this.#cap = MOST_PIXELS;
    while (this.#cap > FEWEST_PIXELS && areaOf(runs, this.#cap) > room) this.#cap /= 2;
    const drawn = this.glyphs;
    this.glyphs = new Map();
    this.fresh.length = 0;
    this.#shelves = new Shelves(this.side);
    this.#place(requestsFor(runs, this.#cap), this.#largestSide, drawn);
  }

  /** Returns false at the first that does not fit within `largestSide`. */
  #place(requests: [string, Request][], largestSide: number, drawn = this.glyphs): boolean {
    const missing = requests.filter(([key]) => !this.glyphs.has(key));
    for (const [key, request] of missing.sort(([, a], [, b]) => b.height - a.height)) {
      const { typeface, cluster, pixels, width, height } = request;
      let place = this.#shelves.take(width, height);
      while (!place && this.side < largestSide) {
        this.#shelves.side *= 2;
        place = this.#shelves.take(width, height);
      }
      if (!place) return false;
      const texels = drawn.get(key)?.texels ?? typeface.draw(cluster, pixels, request);
      const glyph = { ...request, ...place, texels, isColored: hasColor(texels) };
      this.glyphs.set(key, glyph);
      this.fresh.push(glyph);
    }
    return true;
  }
}
