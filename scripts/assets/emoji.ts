import type { ColorGlyph, Point } from './encode-color-font.ts';

type Layers = ColorGlyph['layers'];

const [MIDDLE_X, MIDDLE_Y] = [575, 360];

function around(x: number, y: number, radii: readonly number[], areCorners = false): Point[] {
  return radii.map((radius, at) => {
    const angle = (at / radii.length) * 2 * Math.PI;
    return [x + radius * Math.sin(angle), y + radius * Math.cos(angle), areCorners];
  });
}

const disc = (x: number, y: number, radius: number): Point[] =>
  around(x, y, Array<number>(12).fill(radius));
const fivefold = (...radii: number[]): number[] => Array<number[]>(5).fill(radii).flat();

/** Points as `x,y`, with a `!` after each corner. */
const outline = (points: string): Point[] =>
  points.split(' ').map((point) => {
    const [x, y] = point.split(',').map((part) => parseInt(part));
    return [x, y, point.endsWith('!')];
  });

const bird = (body: number, wing: number, breast: number): Layers => [
  [0xf59b23, outline('250,640! 60,540! 250,460!')],
  [0xf59b23, outline('480,80! 530,80! 530,-110! 400,-110! 480,-60!')],
  [body, outline('180,800 600,830 660,480 850,470 1110,680! 1020,0 170,-10 200,400')],
  [breast, outline('205,400! 470,380 640,20! 200,20')],
  [wing, outline('470,460 700,410 940,400! 820,110 480,150')],
  [0x23203a, disc(370, 600, 52)],
];

const FIRE: Layers = [
  [
    0xf4542e,
    outline(
      '620,880! 660,600 800,500! 880,640! 1080,200 850,-150 300,-150 100,200 290,660! 370,520! 420,760',
    ),
  ],
  [0xffc93c, outline('590,480! 640,280 830,130 720,-130 430,-130 330,150')],
];

const arch = (radius: number, inner: number): Point[] => {
  const half = (size: number): Point[] =>
    around(MIDDLE_X, 90, Array<number>(64).fill(size), true)
      .filter(([, y]) => y > 89)
      .sort(([a], [b]) => a - b);
  return [...half(radius), ...half(inner).reverse()];
};

/** A few flat pictures, one of them a sequence that a joiner makes into one. */
export const EMOJI: readonly ColorGlyph[] = [
  { text: '🐦', layers: bird(0x3d9df2, 0x2465c4, 0xcfeaff) },
  { text: '🔥', layers: FIRE },
  {
    text: '🐦\u200d🔥',
    layers: [
      [
        0xffb62e,
        outline(
          '300,700! 330,940! 470,820! 640,930! 640,720! 900,900! 880,680! 1130,860! 1080,400! 600,300!',
        ),
      ],
      ...bird(0xee4430, 0xffc93c, 0xff9440),
    ],
  },
  {
    text: '🌸',
    layers: [
      [0xff7fb5, around(MIDDLE_X, MIDDLE_Y, fivefold(480, 560, 430, 170, 430, 560))],
      [0xffd0e4, around(MIDDLE_X, MIDDLE_Y, fivefold(380, 110))],
      [0xffc93c, disc(MIDDLE_X, MIDDLE_Y, 105)],
    ],
  },
  {
    text: '🌈',
    layers: [0xf4542e, 0xffc93c, 0x4cc46a, 0x3d9df2].map((color, band) => [
      color,
      arch(540 - band * 90, 180),
    ]),
  },
];
