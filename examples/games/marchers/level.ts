import type { Order } from './rules.ts';

// #region map
// # is soil, X is rock, ~ is lava, m is a marcher and E is the exit.
export const MAP = [
  '........................................',
  '........................................',
  '........................................',
  '........................................',
  '.........................###............',
  '........................#####..........X',
  'X......................######..........X',
  'X.m.m.m.m.m.m.m.m.m.m..#######........XX',
  'X#####################################XX',
  'XXXXXXXXXXXXX####XXXXXXXXXXXXXXX######XX',
  'X##.................#####XXX..........#X',
  'X#.....................................X',
  'X#.....................................X',
  'X##...................................#X',
  'X########XXXXX~~~XXXXXXXXXXXXXXXXXXXXXXX',
  'X########XXXXXXXXXXXX######XXX########XX',
  'X#..........................####......#X',
  'X...........................###.....E..X',
  'X.......................XXXXXXXXXXXXXXXX',
  'X#......................XXX######XX####X',
  'XX##########XX~~XXXXXXXXXX############XX',
  'XXXX#####XXXXXXXXXXXXXXXXXXX#######XXXXX',
  'XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX',
  'XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX',
  'XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX',
];
// #endregion

/** The cells along each side of one of the map's letters. */
export const TILE = 6;
export const WIDTH = MAP[0].length * TILE;
export const HEIGHT = MAP.length * TILE;

export const TICKS_A_SECOND = 16;
export const LAST_TICK = 120 * TICKS_A_SECOND;
export const TO_SAVE = 8;
export const SUPPLIES = { dig: 3, tunnel: 3, ramp: 4 };

/** The bottom middle cell of each tile that has this letter. */
function placesOf(letter: string): { x: number; y: number }[] {
  return MAP.flatMap((line, row) =>
    [...line.matchAll(new RegExp(letter, 'g'))].map(({ index }) => ({
      x: index * TILE + (TILE >> 1),
      y: (row + 1) * TILE - 1,
    })),
  );
}

export const STARTS = placesOf('m').reverse();
export const [EXIT] = placesOf('E');

// #region solution
export const SOLUTION: readonly Order[] = [
  { tick: 3, id: 0, job: 'tunnel' },
  { tick: 130, id: 0, job: 'dig' },
  { tick: 348, id: 0, job: 'ramp' },
  { tick: 464, id: 0, job: 'dig' },
  { tick: 613, id: 0, job: 'ramp' },
  { tick: 697, id: 0, job: 'ramp' },
  { tick: 770, id: 0, job: 'tunnel' },
];
// #endregion
