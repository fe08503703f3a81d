interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
}

/** Hands out rectangles of a square, in rows. Making the square larger moves none of them. */
export class Shelves {
  side: number;
  readonly #shelves: Shelf[] = [];
  #bottom = 0;

  constructor(side: number) {
    this.side = side;
  }

  /** The top left of a free rectangle, or undefined if there is none. */
  take(width: number, height: number): { x: number; y: number } | undefined {
    if (width > this.side) return undefined;
    let shelf = this.#shelves.find(
      (each) =>
        each.height >= height && each.height <= height * 1.4 + 4 && each.used + width <= this.side,
    );
    if (!shelf) {
      // Rounding up lets the next glyph be a little taller.
      const rounded = Math.ceil(height / 4) * 4;
      if (this.#bottom + rounded > this.side) return undefined;
      this.#shelves.push((shelf = { y: this.#bottom, height: rounded, used: 0 }));
      this.#bottom += rounded;
    }
    shelf.used += width;
    return { x: shelf.used - width, y: shelf.y };
  }
}
