import { Vec3 } from '../../../../engine/math/index.ts';
import { hash } from '../../noise.ts';
import { lathe, loft, place } from '../shape.ts';
import { box, type Piece, placeAll, prism, striped, yaw } from './pieces.ts';

/** It runs from its origin, at sea level, along +Z. */
export function jetty(): Piece[] {
  const planks = Array.from({ length: 9 }, (_, at): Piece => [
    'Wood',
    place(box([0.52, 0.04, 0.14], [0, 0, 0]), {
      at: [0, 0.27, 0.165 * at],
      turn: yaw(0.12 * (hash(at, 0, 4) - 0.5)),
    }),
  ]);
  const pile = lathe(5, [
    [0.045, -0.05],
    [0.045, 0.42],
    [0, 0.43],
  ]);
  return [
    ...planks,
    ...[-0.25, 0.25].flatMap((x): Piece[] => [
      ['Wood', box([0.04, 0.05, 1.4], [0.8 * x, 0.22, 0.65])],
      ...[0.58, 1.24].map((z): Piece => ['Wood', place(pile, { at: [x, 0, z] })]),
    ]),
  ];
}

const DECK = [
  [0, 0.5],
  [0.15, 0.26],
  [0.21, -0.05],
  [0.15, -0.38],
  [-0.15, -0.38],
  [-0.21, -0.05],
  [-0.15, 0.26],
];

/** Its origin is on the waterline, and its bow is towards +Z. */
export function boat(): Piece[] {
  const ring = (size: number, y: number): Vec3[] =>
    DECK.map(([x, z]) => new Vec3(size * x, y, size * z));
  const hull = loft([
    ring(0.6, -0.1),
    ring(0.95, 0.12),
    ring(1, 0.17),
    ring(0.85, 0.17),
    ring(0.78, 0.08),
    [new Vec3(0, 0.08, 0)],
  ]);
  const rig: Piece[] = [
    [
      'Cloth',
      prism(
        [
          [0.02, 0.27],
          [0.46, 0.27],
          [0.02, 0.95],
        ],
        0.012,
      ),
    ],
    [
      'Cloth',
      prism(
        [
          [-0.37, 0.22],
          [-0.03, 0.26],
          [-0.03, 0.82],
        ],
        0.012,
      ),
    ],
    [
      'Stripe',
      prism(
        [
          [0, 0.97],
          [0.19, 1.02],
          [0, 1.07],
        ],
        0.012,
      ),
    ],
    [
      'Wood',
      lathe(4, [
        [0.022, 0.08],
        [0.014, 1.08],
        [0, 1.09],
      ]),
    ],
  ];
  return [
    ...striped(hull, ['Stripe', 'Wall', 'Wall', 'Wood', 'Wood']),
    ...placeAll(rig, { at: [0, 0, 0.08], turn: yaw(Math.PI / 2) }),
  ];
}
