import { describe } from '../ecs/index.ts';
import { type ReadonlyVec2, Vec2 } from '../math/index.ts';
import { EMPTY, isTile, LAYER_BITS } from './tile.ts';

const MOST_TILES = 1 << 20;

/** The fields of a chunk that say what is where. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly tileSize: ReadonlyVec2;
  readonly tiles: readonly number[];
}

export interface GridQuestions {
  /** The layer that a cell shows, without its flips. It is -1 if the cell is empty or outside the chunk. */
  getTile(column: number, row: number): number;
  /** The column and row at a point in the entity's own space. They may be outside the chunk. */
  cellAt(point: ReadonlyVec2): Vec2;
  /** The centre of a cell, in the entity's own space. */
  centerOf(column: number, row: number): Vec2;
}

export interface GridEdits {
  /** Puts a layer, a result of {@link flipTile}, or -1 for nothing, in a cell. It throws outside the chunk. */
  setTile(column: number, row: number, tile: number): void;
}

function indexOf({ columns, rows }: Grid, column: number, row: number): number | undefined {
  if (!Number.isInteger(column) || !Number.isInteger(row)) {
    throw new TypeError(
      `A cell's column and row are whole numbers, but got ${describe(column)} and ${describe(row)}. Use cellAt for a point.`,
    );
  }
  const isInside = column >= 0 && column < columns && row >= 0 && row < rows;
  return isInside ? row * columns + column : undefined;
}

export const gridMethods: ThisType<Grid & { tiles: number[] }> & GridQuestions & GridEdits = {
  getTile(column, row) {
    const tile = this.tiles[indexOf(this, column, row) ?? Infinity] ?? EMPTY;
    return tile === EMPTY ? EMPTY : tile & LAYER_BITS;
  },
  setTile(column, row, tile) {
    const { columns, rows } = this;
    const index = indexOf(this, column, row);
    if (index === undefined) {
      throw new RangeError(
        `Column ${column}, row ${row} is outside a ${columns}×${rows} TilemapChunk. Both count from 0.`,
      );
    }
    const problem = problemWithTile(tile, Infinity) ?? problemWithSize(this);
    if (problem) throw new RangeError(`A TilemapChunk ${problem}`);
    // A view without `mut` refuses this. It would allow the edit below, which would never be drawn.
    Object.assign(this, { columns });
    const { tiles } = this;
    while (tiles.length < columns * rows) tiles.push(EMPTY);
    tiles[index] = tile;
  },
  cellAt({ x, y }) {
    const { columns, rows, tileSize } = this;
    return new Vec2(
      Math.floor(columns / 2 + x / tileSize.x),
      Math.floor(rows / 2 - y / tileSize.y),
    );
  },
  centerOf(column, row) {
    const { columns, rows, tileSize } = this;
    return new Vec2((column + 0.5 - columns / 2) * tileSize.x, (rows / 2 - row - 0.5) * tileSize.y);
  },
};

/** This and the next give the rest of a sentence that starts with the chunk. */
export function problemWithSize({ columns, rows, tileSize, tiles }: Grid): string | undefined {
  const count = columns * rows;
  if (!(columns >= 1 && rows >= 1 && count <= MOST_TILES)) {
    return `has ${columns}×${rows} cells. Give it at least one column and row, and ${MOST_TILES} cells at most.`;
  }
  if (tiles.length !== count && tiles.length > 0) {
    return `of ${columns}×${rows} needs ${count} tiles, but has ${tiles.length}. Use -1 for an empty cell.`;
  }
  const { x, y } = tileSize;
  if (x > 0 && y > 0 && Number.isFinite(x + y)) return undefined;
  return `has a tileSize of ${x}×${y}. Both sides must be finite and above 0.`;
}

export function problemWithTile(tile: number, layers: number): string | undefined {
  if (!isTile(tile)) return `cannot hold ${describe(tile)}. A tile is a layer, or -1 for none.`;
  if (tile === EMPTY || (tile & LAYER_BITS) < layers) return undefined;
  return (
    `has the tile ${tile & LAYER_BITS}, but its tileset's layers end at ${layers - 1}. ` +
    "Stack the tiles in a column, and give their number, as in load(Images, 'tiles.png', { layers: 8 })."
  );
}
