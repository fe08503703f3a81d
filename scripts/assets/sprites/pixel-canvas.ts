import sharp, { type Sharp } from 'sharp';

export type Point = readonly [x: number, y: number];

/** A picture with hard pixels. Colours are 0xRRGGBB, and Y points down. */
export class PixelCanvas {
  readonly width: number;
  readonly height: number;
  readonly #colors: (number | undefined)[];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.#colors = new Array(width * height).fill(undefined);
  }

  at(x: number, y: number): number | undefined {
    return x >= 0 && x < this.width ? this.#colors[y * this.width + x] : undefined;
  }

  /** Paints each pixel for which `shade` gives a colour. */
  fill(shade: (x: number, y: number) => number | undefined): this {
    const painted = this.#colors.map(
      (old, at) => shade(at % this.width, Math.floor(at / this.width)) ?? old,
    );
    painted.forEach((color, at) => (this.#colors[at] = color));
    return this;
  }

  /** A line with round ends. */
  stroke([fromX, fromY]: Point, [toX, toY]: Point, radius: number, color: number): this {
    const [alongX, alongY] = [toX - fromX, toY - fromY];
    return this.fill((x, y) => {
      const [offX, offY] = [x + 0.5 - fromX, y + 0.5 - fromY];
      const share = (offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2 || 1);
      const t = Math.min(Math.max(share, 0), 1);
      return Math.hypot(offX - alongX * t, offY - alongY * t) <= radius ? color : undefined;
    });
  }

  /** Rows of letters, each of which names a colour. */
  stamp([left, top]: Point, rows: readonly string[], palette: Record<string, number>): this {
    return this.fill((x, y) => palette[rows[y - top]?.[x - left]]);
  }

  outline(color: number): this {
    const isSolid = (x: number, y: number): boolean => this.at(x, y) !== undefined;
    return this.fill((x, y) =>
      !isSolid(x, y) &&
      (isSolid(x - 1, y) || isSolid(x + 1, y) || isSolid(x, y - 1) || isSolid(x, y + 1))
        ? color
        : undefined,
    );
  }

  toImage(): Sharp {
    const bytes = this.#colors.flatMap((rgb) =>
      rgb === undefined ? [0, 0, 0, 0] : [rgb >> 16, rgb >> 8, rgb, 255],
    );
    return sharp(Uint8Array.from(bytes), {
      raw: { width: this.width, height: this.height, channels: 4 },
    });
  }
}
