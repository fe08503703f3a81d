import {
  App,
  AssetServer,
  Camera2d,
  Commands,
  FixedUpdate,
  flipTile,
  having,
  Images,
  mut,
  Plugins2d,
  query,
  Random,
  resource,
  Startup,
  system,
  TilemapChunk,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const CELLS = 16;
const TILE = 32;
const EMPTY = -1;
// The tileset's first sixteen layers are ground, and these follow.
const [SEA, LAND] = [0, 15];
const [SPROUT, BUSH, TREE, BLOSSOM] = [16, 17, 18, 19];
const [FLOWERS, ROCK, COTTAGE, WAVE] = [20, 21, 22, 23];
const MEADOW = [
  SPROUT,
  BUSH,
  TREE,
  TREE,
  TREE,
  BLOSSOM,
  FLOWERS,
  FLOWERS,
  ROCK,
  COTTAGE,
];

const Dice = resource('Dice', () => new Random(4));

// #region coast
function isLand(x: number, y: number): number {
  const hills =
    Math.cos(x * 0.33 + Math.sin(y * 0.5)) + Math.cos(y * 0.45 - x * 0.12);
  return hills + 0.5 * Math.sin(x * 0.9 + y * 0.6) > 0 ? 1 : 0;
}

function groundAt(x: number, y: number): number {
  const top = isLand(x, y) + 2 * isLand(x + 1, y);
  const bottom = isLand(x, y + 1) + 2 * isLand(x + 1, y + 1);
  return top + 4 * bottom;
}
// #endregion

// #region props
function propOn(ground: number, dice: Random): number {
  if (ground === SEA && dice.chance(0.2)) return WAVE;
  if (ground !== LAND || dice.chance(0.4)) return EMPTY;
  return flipTile(dice.pick(MEADOW), { x: dice.chance(0.5) });
}
// #endregion

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer, dice: mut(Dice) },
  ({ commands, assets, dice }) => {
    // #region tileset
    const tileset = assets.load(Images, 'assets/islands.png', {
      layers: 24,
      filter: 'nearest',
    });
    const tileSize = new Vec2(TILE, TILE);
    const grid = { tileset, tileSize, columns: CELLS, rows: CELLS };
    // #endregion

    for (let top = -3 * CELLS; top < 3 * CELLS; top += CELLS) {
      for (let left = -4 * CELLS; left < 4 * CELLS; left += CELLS) {
        // #region chunks
        const ground = Array.from({ length: CELLS * CELLS }, (_, at) =>
          groundAt(left + (at % CELLS), top + Math.floor(at / CELLS)),
        );
        const props = ground.map((tile) => propOn(tile, dice));
        const [x, y] = [(left + CELLS / 2) * TILE, -(top + CELLS / 2) * TILE];
        [ground, props].forEach((tiles, z) =>
          commands.spawn(
            TilemapChunk({ ...grid, tiles }),
            Transform.fromXyz(x, y, z),
          ),
        );
        // #endregion
      }
    }
    commands.spawn(Camera2d);
  },
);

// #region grow
const grow = system(
  'grow',
  { chunks: query(mut(TilemapChunk)), dice: mut(Dice) },
  ({ chunks, dice }) => {
    chunks.each((chunk) => {
      const [column, row] = [dice.int(0, CELLS), dice.int(0, CELLS)];
      const tile = chunk.getTile(column, row);
      if (tile < SPROUT || tile > BLOSSOM) return;
      chunk.setTile(column, row, tile === BLOSSOM ? SPROUT : tile + 1);
    });
  },
);
// #endregion

// #region drift
const drift = system(
  'drift',
  { cameras: query(mut(Transform), having(Camera2d)), time: Time },
  ({ cameras, time }) => {
    const [{ translation }] = cameras.single();
    translation.x = Math.round(600 * Math.sin(time.elapsed / 10));
    translation.y = Math.round(400 * Math.sin(time.elapsed / 14));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(FixedUpdate, grow)
  .addSystems(Update, drift)
  .run();
