import type { Ruler } from './layout.ts';

/** How far a cluster's ink reaches from the start of its baseline, at a size of 1. */
export interface Ink {
  readonly left: number;
  readonly right: number;
  readonly above: number;
  readonly below: number;
}

/** A rectangle of pixels, and where the start of a baseline is from its top left. */
export interface Cell {
  readonly width: number;
  readonly height: number;
  readonly originX: number;
  readonly originY: number;
}

/** A list of fonts in one weight and slant, as they were at one time. */
export interface Typeface extends Ruler {
  /** No other has the same. */
  readonly id: number;
  ink(cluster: string): Ink;
  /** The cluster in white, or in its own colours, with straight alpha. */
  draw(cluster: string, pixels: number, cell: Cell): Uint8ClampedArray;
}

/** Every size is this one scaled, so that shapes and advances agree at any zoom. */
const REFERENCE_PIXELS = 64;
const MOST_MEASUREMENTS = 20_000;
const MOST_TYPEFACES = 256;

class CanvasTypeface implements Typeface {
  readonly id: number;
  readonly ascent: number;
  readonly descent: number;
  readonly #font: string;
  readonly #pen: CanvasRenderingContext2D;
  readonly #measured = new Map<string, Ink & { advance: number }>();

  constructor(id: number, font: string, pen: CanvasRenderingContext2D) {
    this.id = id;
    this.#font = font;
    this.#pen = pen;
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#readyPen().measureText('x');
    this.ascent = fontBoundingBoxAscent / REFERENCE_PIXELS;
    this.descent = fontBoundingBoxDescent / REFERENCE_PIXELS;
  }

  advance(cluster: string): number {
    return this.ink(cluster).advance;
  }

  kerning(left: string, right: string): number {
    return this.advance(left + right) - this.advance(left) - this.advance(right);
  }

  ink(text: string): Ink & { advance: number } {
    let known = this.#measured.get(text);
    if (known) return known;
    if (this.#measured.size >= MOST_MEASUREMENTS) this.#measured.clear();
    const metrics = this.#readyPen().measureText(text);
    known = {
      advance: metrics.width / REFERENCE_PIXELS,
      left: metrics.actualBoundingBoxLeft / REFERENCE_PIXELS,
      right: metrics.actualBoundingBoxRight / REFERENCE_PIXELS,
      above: metrics.actualBoundingBoxAscent / REFERENCE_PIXELS,
      below: metrics.actualBoundingBoxDescent / REFERENCE_PIXELS,
    };
    this.#measured.set(text, known);
    return known;
  }

  draw(cluster: string, pixels: number, cell: Cell): Uint8ClampedArray {
    const { width, height, originX, originY } = cell;
    const { canvas } = this.#pen;
    if (canvas.width < width) canvas.width = width;
    if (canvas.height < height) canvas.height = height;
    const pen = this.#readyPen();
    const scale = pixels / REFERENCE_PIXELS;
    pen.clearRect(0, 0, width, height);
    pen.setTransform(scale, 0, 0, scale, originX, originY);
    pen.fillText(cluster, 0, 0);
    pen.resetTransform();
    return pen.getImageData(0, 0, width, height).data;
  }

  /** Typefaces share a pen, and resizing its canvas resets it. */
  #readyPen(): CanvasRenderingContext2D {
    return Object.assign(this.#pen, {
      font: this.#font,
      fillStyle: '#fff',
      direction: 'ltr',
      fontKerning: 'normal',
      textRendering: 'geometricPrecision',
      // Any spacing turns ligatures off. A pair must measure as the two glyphs that are drawn.
      letterSpacing: '0.001px',
    });
  }
}

/** Makes typefaces from the fonts that the page has, and shares them. */
export class Typefaces {
  readonly #known = new Map<string, Typeface>();
  readonly #warn: (message: string) => void;
  readonly #pen = document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  #made = 0;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  get(families: string, weight: number, isItalic: boolean): Typeface {
    const style = `${isItalic ? 'italic ' : ''}${weight} ${REFERENCE_PIXELS}px`;
    const key = `${style} ${families}`;
    let typeface = this.#known.get(key);
    if (typeface) return typeface;
    if (this.#known.size >= MOST_TYPEFACES) this.forget();
    const font = `${style} ${this.#checked(families)}`;
    this.#known.set(key, (typeface = new CanvasTypeface(++this.#made, font, this.#pen)));
    return typeface;
  }

  /** Call when a name may have come to mean another font. */
  forget(): void {
    this.#known.clear();
  }

  /** A canvas ignores a font that it cannot parse, and would draw in the previous one. */
  #checked(families: string): string {
    if (CSS.supports('font', `1px ${families}`)) return families;
    if (families) {
      this.#warn(
        `Text cannot use the family '${families}'. Write a CSS list, with quotes around any name that has digits or signs.`,
      );
    }
    return 'sans-serif';
  }
}
