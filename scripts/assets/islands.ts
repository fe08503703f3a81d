import sharp, { type Sharp } from 'sharp';

const SIDE = 16;

const PALETTE: Record<string, string> = {
  '.': '00000000',
  ',': '1d4a3a55',
  k: '23463aff',
  d: '2e7048ff',
  g: '45984dff',
  l: '8fd05aff',
  b: '6b4230ff',
  t: 'a8734aff',
  w: 'fff6e4ff',
  c: 'e6cfa6ff',
  r: 'e2543eff',
  m: 'a5373aff',
  p: 'ff9ec0ff',
  v: 'd9669cff',
  y: 'ffd84eff',
  s: 'b7bcc8ff',
  n: '757c94ff',
  a: '8ed8f0ff',
};

const TREE = `
  .....kkkkkk.....
  ...kkllllggkk...
  ..kllllllgggdk..
  .klllgllggggddk.
  .kllllgggglgddk.
  .kglgggggggdddk.
  .kgggglgggddgdk.
  .kdgggggddddddk.
  ..kddgdddddddk..
  ...kkddddddkk...
  .....kkbbkk.....
  ....,,btbb,,....
  ...,,bttbbb,,...
  ....,,,,,,,,....`;

/** In the order of their layers, after the sixteen kinds of ground. */
const PROPS = [
  // A sprout, a bush, a tree and a tree in blossom.
  `
  .....ll.........
  .....lgl.gg.....
  ......ggggd.....
  .......dd.......
  ......,bb,......
  .....,,,,,,.....
  ................`,
  `
  ......kkkk......
  ....kkllggkk....
  ...klllgggrdk...
  ...klrggggddk...
  ...kgggrddddk...
  ...,kkddddkk,...
  ....,,kkkk,,....
  ................`,
  TREE,
  TREE.replaceAll('l', 'w').replaceAll('g', 'p').replaceAll('d', 'v').replaceAll('k', 'm'),
  // Flowers, a rock, a cottage and a wave.
  `
  ...w............
  ..wyw......y....
  ...w......yry...
  ...d.......y....
  ...........d....
  ......p.........
  .....pwp........
  ......p.....w...
  ......d.....d...
  ................`,
  `
  ......nnnn......
  ....nnwsssn.....
  ...nswssssnn....
  ...nsssssnnnn...
  ..,nnssnnnnnn,..
  ...,,,,,,,,,,...
  ................`,
  `
  ...........nn...
  ...mmmmmmmmsnm..
  ..mrrrrrrrrsnm..
  ..mrmrrmrrmrrm..
  .mrrrrrrrrrrrrm.
  .mrmrrmrrmrrmrm.
  .mmmmmmmmmmmmmm.
  ..bccccccccccb..
  ..bwaawwwbbwwb..
  ..bwaawwbttbwb..
  ..bwwwwwbtybwb..
  .,bcccccbttbcb,.
  .,,,,,,,,,,,,,,.`,
  `
  ....aa..........
  ..aa..aa........
  ................
  .........aa.....
  .......aa..aa...
  ................
  ................
  ................`,
];

/** Each colour reaches up to a share of land, from 0 in open sea to 1 inland. */
const SHORE: [number, string][] = [
  [0.06, '2f86c8ff'],
  [0.2, '3fa5d8ff'],
  [0.33, '6fcde0ff'],
  [0.41, 'f2fcf8ff'],
  [0.48, 'dcbc80ff'],
  [0.72, 'f6df9fff'],
  [0.81, '58a84cff'],
  [Infinity, '7cc455ff'],
];

const TUFTS = new Set(['3,4', '4,5', '5,4', '10,11', '11,12', '12,11', '12,2', '5,13']);

/** @param corners A bit for each corner that is land: top left, top right, bottom left, bottom right. */
function ground(corners: number, x: number, y: number): string {
  const [u, v] = [x, y].map((at) => (at + 0.5) / SIDE);
  const weights = [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v];
  const land = weights.reduce((sum, weight, bit) => sum + weight * ((corners >> bit) & 1), 0);
  // The ripple repeats with the tile, so that coasts meet at its edges.
  const ripple = Math.sin(2 * Math.PI * u) + Math.sin(2 * Math.PI * v + 1);
  const height = land + 0.16 * ripple * land * (1 - land);
  if (height > 0.9 && TUFTS.has(`${x},${y}`)) return '6ab54fff';
  return SHORE.find(([top]) => height < top)?.[1] ?? PALETTE['.'];
}

/** A drawing stands on the bottom of its tile, a pixel up. */
function prop(drawing: string, x: number, y: number): string {
  const rows = drawing.trim().split(/\s+/);
  return PALETTE[rows[y - (SIDE - 1 - rows.length)]?.[x] ?? '.'];
}

/** A column of 16² tiles: sixteen of coast, and then the things that stand on it. */
export function islands(): Sharp {
  const height = (16 + PROPS.length) * SIDE;
  const pixels = Array.from({ length: SIDE * height }, (_, at) => {
    const [x, y, layer] = [at % SIDE, Math.floor(at / SIDE) % SIDE, Math.floor(at / SIDE ** 2)];
    return layer < 16 ? ground(layer, x, y) : prop(PROPS[layer - 16], x, y);
  });
  return sharp(Buffer.from(pixels.join(''), 'hex'), { raw: { width: SIDE, height, channels: 4 } });
}
