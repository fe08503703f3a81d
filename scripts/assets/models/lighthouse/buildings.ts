import { Quat } from '../../../../engine/math/index.ts';
import { around, lathe, place } from '../shape.ts';
import { arch, box, type Piece, placeAll, prism, striped, yaw } from './pieces.ts';

export const LAMP_HEIGHT = 2.42;

export function tower(): Piece[] {
  const wall = [0, 1, 2, 3, 4, 5].map((at): [number, number] => [
    0.52 - 0.04 * at,
    0.14 + 0.38 * at,
  ]);
  const body = lathe(12, [
    [0.6, -0.02],
    [0.58, 0.14],
    ...wall,
    [0.5, 2.13],
    [0.5, 2.19],
    [0, 2.19],
  ]);
  const roof = lathe(12, [
    [0, 2.66],
    [0.42, 2.66],
    [0.24, 2.88],
    [0.03, 3],
    [0.06, 3.07],
    [0, 3.15],
  ]);
  const rail = lathe(12, [
    [0.455, 2.35],
    [0.485, 2.335],
    [0.47, 2.37],
    [0.455, 2.35],
  ]);
  const post = (radius: number, top: number, angle: number): Piece => [
    'Trim',
    place(
      lathe(3, [
        [0.018, 2.19],
        [0.018, top],
      ]),
      { at: [radius * Math.sin(angle), 0, radius * Math.cos(angle)] },
    ),
  ];
  return [
    ...placeAll(
      [
        ...striped(body, [
          'Rock',
          'Rock',
          'Stripe',
          'Wall',
          'Stripe',
          'Wall',
          'Stripe',
          'Wall',
          'Trim',
          'Trim',
        ]),
        ['Stripe', roof],
        ['Trim', rail],
        ...around(12, (angle) => post(0.47, 2.35, angle)),
        ...around(6, (angle) => post(0.3, 2.67, angle)),
      ],
      // A flat side, not an edge, takes the door.
      { turn: yaw(Math.PI / 12) },
    ),
    ['Trim', arch(0.24, 0.4, [0, 0.08, 0.48])],
    ['Trim', arch(0.19, 0.27, [0, 0.95, 0.385])],
    ['Window', arch(0.12, 0.19, [0, 0.99, 0.395])],
    ['Trim', arch(0.16, 0.24, [0, 1.71, 0.305])],
    ['Window', arch(0.1, 0.17, [0, 1.745, 0.315])],
  ];
}

/** It has a lens on two sides, so that its turning shows. */
export function lamp(): Piece[] {
  const globe = lathe(8, [
    [0.1, -0.23],
    [0.19, -0.1],
    [0.19, 0.1],
    [0.1, 0.24],
  ]);
  const lens = lathe(6, [
    [0.09, 0.12],
    [0.14, 0.24],
    [0.1, 0.24],
    [0, 0.27],
  ]);
  return [
    ['Lamp', globe],
    ...[-1, 1].flatMap((way) =>
      placeAll(striped(lens, ['Trim', 'Trim', 'Lamp']), {
        turn: Quat.fromRotationZ((way * Math.PI) / 2),
      }),
    ),
  ];
}

export function cottage(): Piece[] {
  const slope = prism(
    [
      [0, 0.92],
      [0.56, 0.46],
      [0.56, 0.54],
      [0, 1],
    ],
    1.3,
  );
  const casement = (x: number, y: number, z: number): Piece[] => [
    ['Trim', box([0.25, 0.24, 0.04], [x, y, z])],
    ...[-0.052, 0.052].map((pane): Piece => [
      'Window',
      box([0.085, 0.18, 0.04], [x + pane, y + 0.03, z + 0.01]),
    ]),
  ];
  const gabled: Piece[] = [
    [
      'Wall',
      prism(
        [
          [-0.43, 0],
          [0.43, 0],
          [0.43, 0.58],
          [0, 0.93],
          [-0.43, 0.58],
        ],
        1.1,
      ),
    ],
    ['Roof', slope],
    ['Roof', place(slope, { turn: yaw(Math.PI) })],
    ...placeAll(casement(0, 0.3, 0.55), { turn: yaw(Math.PI) }),
  ];
  return [
    ...placeAll(gabled, { turn: yaw(Math.PI / 2) }),
    ['Rock', box([1.15, 0.09, 0.91], [0, -0.02, 0])],
    ['Wall', box([0.16, 0.42, 0.16], [-0.32, 0.7, -0.14])],
    ['Trim', box([0.21, 0.05, 0.21], [-0.32, 1.12, -0.14])],
    ['Trim', arch(0.22, 0.4, [0, 0.02, 0.42])],
    ...casement(-0.33, 0.17, 0.43),
    ...casement(0.33, 0.17, 0.43),
  ];
}

export function windmill(): Piece[] {
  const outline: [number, number][] = [
    [0.47, -0.02],
    [0.43, 0.2],
    [0.29, 1.15],
    [0.37, 1.15],
    [0.28, 1.44],
    [0, 1.66],
  ];
  return [
    ...placeAll(striped(lathe(8, outline), ['Rock', 'Wall', 'Roof', 'Roof', 'Roof']), {
      turn: yaw(Math.PI / 8),
    }),
    ['Wood', arch(0.22, 0.38, [0, 0, 0.395])],
    ['Window', arch(0.12, 0.18, [0, 0.62, 0.3])],
  ];
}

/** They turn about Z. */
export function sails(): Piece[] {
  const sail: Piece[] = [
    ['Wood', box([0.04, 0.92, 0.04], [0, 0, 0])],
    [
      'Cloth',
      prism(
        [
          [0.02, 0.2],
          [0.19, 0.2],
          [0.27, 0.88],
          [0.02, 0.88],
        ],
        0.012,
      ),
    ],
    ...[0.2, 0.535, 0.87].map((y): Piece => [
      'Wood',
      box([0.17 + 0.12 * y, 0.018, 0.026], [0.085 + 0.06 * y, y, 0]),
    ]),
  ];
  const hub = lathe(6, [
    [0.05, -0.25],
    [0.08, 0.04],
    [0, 0.1],
  ]);
  return [
    ...around(4, (angle) => placeAll(sail, { turn: Quat.fromRotationZ(angle + 0.5) })).flat(),
    ['Trim', place(hub, { turn: Quat.fromRotationX(Math.PI / 2) })],
  ];
}
