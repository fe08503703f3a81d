import { Color, Random } from 'covey';
import { HEIGHT, TILE, WIDTH } from './level.ts';
import { AIR, Grid, LAVA, SOIL } from './terrain.ts';

/** A marcher's cap shows what it is doing. Each is a row of the sheet. */
export const CAPS = {
  walk: '#f0483e',
  dig: '#ffd43b',
  tunnel: '#4dd4ff',
  ramp: '#f78cff',
  saved: '#8cff9e',
  lost: '#77707d',
};

// Two frames of walking, then two of work.
const POSES = [
  '...ccc...|.........|...ccc...|.........',
  '..cwccc..|...ccc...|..cwccc.t|.........',
  '.ccccwcc.|..cwccc..|.ccccwcct|...ccc...',
  '.ccccccc.|.ccccwcc.|.ccccccct|..cwccc..',
  '...sse...|.ccccccc.|...sse.t.|.ccccwcc.',
  '...sss...|...sse...|...ssss..|.ccccccc.',
  '...www...|...sss...|...www...|...sse...',
  '...www...|...www...|...www...|...wwwst.',
  '..b...b..|....b....|...b.b...|..b..b.tt',
].map((row) => row.replaceAll('|', ''));

const DOOR = [
  '......ggg..',
  '.....tggggg',
  '.....tggg..',
  '.....t.....',
  '...wwwww...',
  '..wwyyyww..',
  '.wwyyyyyww.',
  ...Array<string>(8).fill('.wyyyyyyyw.'),
];

const ARROW = ['wwwww', '.www.', '..w..'];

const INKS = {
  w: '#ffffff',
  s: '#ffd9b3',
  e: '#2a1a3a',
  b: '#e08a2e',
  t: '#c9d3e6',
  g: '#5df27a',
  y: '#ffdf5e',
};

interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray;
  filter: 'nearest';
  mipmaps: false;
}

const bytesOf = (color: Color): number[] =>
  color.toSrgb().map((part) => part * 255);

function picture(width: number, data: Uint8ClampedArray): Picture {
  return {
    width,
    height: data.length / 4 / width,
    data,
    filter: 'nearest',
    mipmaps: false,
  };
}

/** Draws the rows once for each cap, one below another. */
function draw(rows: string[], caps = ['#fff']): Picture {
  const bytes = caps.flatMap((c) => {
    const inks: Record<string, string> = { ...INKS, c, '.': '#0000' };
    return [...rows.join('')].flatMap((letter) => bytesOf(Color.hex(inks[letter])));
  });
  return picture(rows[0].length, new Uint8ClampedArray(bytes));
}

export const marcherArt = draw(POSES, Object.values(CAPS));
export const doorArt = draw(DOOR);
export const arrowArt = draw(ARROW);

const blend = (from: string, to: string, count: number): number[][] =>
  Array.from({ length: count }, (_, step) =>
    bytesOf(Color.hex(from).mix(Color.hex(to), step / (count - 1))),
  );

const HORIZON = 8 * TILE;
const SKY = blend('#2f6fe0', '#a8ecff', HORIZON);
/** Four shades for each kind of cell, in the order of their numbers. */
const SHADES = [
  blend('#2c1850', '#371f60', 4),
  blend('#ff4a1c', '#ffc53d', 4),
  blend('#b5652f', '#d98a45', 4),
  blend('#ffd9f6', '#f7a8ff', 4),
  blend('#5a689c', '#7080b5', 4),
];
const GRASS = blend('#3fb84a', '#86e05a', 4);
const HILLS = blend('#6cc0e8', '#8fd8f2', HORIZON);

const untouched = new Grid();
const random = new Random(4);
const grain = Array.from(untouched.cells, () => random.int(0, 4));

function colorAt(terrain: Grid, x: number, y: number, tick: number): number[] {
  const cell = terrain.at(x, y);
  const shade = grain[(y >> 1) * WIDTH + (x >> 1)];
  if (cell === LAVA) return SHADES[LAVA][(shade + (tick >> 2)) % 4];
  if (
    cell === SOIL &&
    y < HORIZON + 4 &&
    untouched.at(x, y - 2 - (shade & 1)) === AIR
  )
    return GRASS[shade];
  if (cell !== AIR || y >= HORIZON || untouched.at(x, y) !== AIR)
    return SHADES[cell][shade];
  return y > 33 + 5 * Math.sin(x / 13) + 3 * Math.sin(x / 5.3) ? HILLS[y] : SKY[y];
}

/** The whole scene but its marchers, at a pixel for each cell. */
export function paint(terrain: Grid, tick: number): Picture {
  const data = new Uint8ClampedArray(WIDTH * HEIGHT * 4);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++)
      data.set(colorAt(terrain, x, y, tick), (y * WIDTH + x) * 4);
  }
  return picture(WIDTH, data);
}
