export { TilemapChunk } from './chunk.ts';
export { flipTile, type TileFlips } from './tile.ts';
