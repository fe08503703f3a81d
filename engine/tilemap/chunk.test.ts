import { expect, test } from 'vitest';
import { changed, mut, World } from '../ecs/index.ts';
import { Vec2 } from '../math/index.ts';
import { flipTile, TilemapChunk } from './index.ts';

const spawn = (init) => {
  const world = new World();
  const entity = world.spawn(TilemapChunk(init));
  return { world, entity, chunk: world.get(entity, mut(TilemapChunk)) };
};

test('gets and sets tiles, row by row from the top left', () => {
  const tiles = [0, 1, 2, 3, -1, flipTile(5, { x: true, diagonal: true })];
  const { chunk } = spawn({ columns: 3, rows: 2, tiles });
  const cells = [
    [2, 0],
    [0, 1],
    [1, 1],
    [2, 1],
    [3, 0],
    [-1, 1],
    [0, 2],
  ];
  expect(cells.map((cell) => chunk.getTile(...cell))).toEqual([2, 3, -1, 5, -1, -1, -1]);
  chunk.setTile(1, 1, 9);
  expect([chunk.tiles[4], tiles[4]]).toEqual([9, -1]);
  expect(flipTile(-1, { y: true })).toBe(-1);
});

test('starts empty without tiles, and only an edit counts as a change', () => {
  const { world, entity, chunk } = spawn({ columns: 2, rows: 2 });
  const edited = world.query(changed(TilemapChunk));
  expect([...edited]).toHaveLength(1);
  expect(world.get(entity, TilemapChunk).getTile(1, 1)).toBe(-1);
  expect([...edited]).toHaveLength(0);
  chunk.setTile(1, 0, 7);
  expect([...edited]).toHaveLength(1);
  expect(chunk.tiles).toEqual([-1, 7, -1, -1]);
});

test('turns points into cells and back', () => {
  const { chunk } = spawn({ columns: 3, rows: 2, tileSize: new Vec2(10, 20) });
  expect(chunk.centerOf(0, 0)).toEqual(new Vec2(-10, 10));
  expect(chunk.cellAt(new Vec2(14, -19))).toEqual(new Vec2(2, 1));
  expect(chunk.cellAt(new Vec2(-16, 21))).toEqual(new Vec2(-1, -1));
});

test('says what is wrong with a size, a cell or a tile', () => {
  expect(() => spawn({ columns: 3, rows: 2, tiles: [1] })).toThrow('3×2 needs 6 tiles, but has 1');
  expect(() => spawn({ columns: 0 })).toThrow('at least one column');
  expect(() => spawn({ columns: 2000, rows: 2000 })).toThrow('1048576 cells at most');
  expect(() => spawn({ tileSize: new Vec2(0, 4) })).toThrow('tileSize of 0×4');
  const { chunk, world, entity } = spawn({ columns: 2, rows: 1, tiles: [1, 2] });
  expect(() => chunk.setTile(2, 0, 1)).toThrow('outside a 2×1 TilemapChunk');
  expect(() => chunk.getTile(0.5, 0)).toThrow('whole numbers');
  expect(() => chunk.setTile(0, 0, undefined)).toThrow('-1 for none');
  expect(() => flipTile(-2, {})).toThrow('-1 for none');
  expect(() => world.get(entity, TilemapChunk).setTile(0, 0, 5)).toThrow('mut');
  expect(chunk.tiles).toEqual([1, 2]);
});
