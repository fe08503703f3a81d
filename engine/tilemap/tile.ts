import { describe } from '../ecs/index.ts';

export const EMPTY = -1;
/** A tile's number is its layer, with these bits above it. tilemap.wgsl has them too. */
export const LAYER_BITS = 0xffff;
const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [1 << 16, 1 << 17, 1 << 18];
const LARGEST = LAYER_BITS | FLIP_X | FLIP_Y | FLIP_DIAGONAL;

/** How a tile is mirrored. Each defaults to false. */
export interface TileFlips {
  /** Swaps left and right. */
  readonly x?: boolean;
  /** Swaps top and bottom. */
  readonly y?: boolean;
  /** Swaps rows and columns, before the other two. With `x` it makes a quarter turn clockwise. */
  readonly diagonal?: boolean;
}

export function isTile(tile: number): boolean {
  return Number.isInteger(tile) && tile >= EMPTY && tile <= LARGEST;
}

/**
 * The number for a mirrored tile, to put in a {@link TilemapChunk}. An empty tile stays empty.
 *
 * @example
 * const tiles = [3, flipTile(3, { x: true })];
 */
export function flipTile(tile: number, { x, y, diagonal }: TileFlips): number {
  if (!isTile(tile)) {
    throw new RangeError(
      `A tile is a layer of the tileset, or -1 for none, but got ${describe(tile)}.`,
    );
  }
  if (tile === EMPTY) return EMPTY;
  return (tile & LAYER_BITS) | (x ? FLIP_X : 0) | (y ? FLIP_Y : 0) | (diagonal ? FLIP_DIAGONAL : 0);
}
