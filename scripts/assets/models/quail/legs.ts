import { Quat } from '../../../../engine/math/index.ts';
import { place, tube } from '../shape.ts';
import { blend, bothSides, fade, PALETTE, type Part, rigid } from './part.ts';
import { restPosition, type Side, TOE_LENGTH } from './skeleton.ts';

function leg(side: Side): Part[] {
  const { gold, orange } = PALETTE;
  const [hip, knee, ankle] = [
    restPosition('Thigh.L'),
    restPosition('Shin.L'),
    restPosition('Foot.L'),
  ];
  const shank = tube(6, [
    [0.012, ankle.z, 0.021],
    [0.05, ankle.z - 0.01, 0.017],
    [knee.y - 0.025, knee.z + 0.01, 0.018],
    [knee.y + 0.015, knee.z + 0.004, 0.036],
    [hip.y - 0.03, hip.z - 0.015, 0.06],
  ]);
  const toe = (spread: number, length: number): Part => ({
    shape: place(
      tube(
        5,
        [
          [0.022, -0.024, 0],
          [0.022, 0, 0.02],
          [0.022, length - 0.022, 0.022],
          [0.016, length, 0],
        ],
        1.1,
      ),
      {
        at: [ankle.x, 0, ankle.z],
        turn: Quat.fromRotationY(spread),
      },
    ),
    color: () => gold,
    weights: rigid(`Foot.${side}`),
  });
  return [
    {
      shape: place(shank, { at: [hip.x, 0, 0] }),
      color: ({ y }) => fade(gold, orange, 0.09, 0.16, y),
      weights: ({ y }) =>
        y < 0.08
          ? blend(`Foot.${side}`, `Shin.${side}`, 0.02, 0.06, y)
          : blend(`Shin.${side}`, `Thigh.${side}`, knee.y - 0.04, knee.y + 0.04, y),
    },
    toe(-0.55, 0.1),
    toe(0.08, TOE_LENGTH),
    toe(0.71, 0.1),
  ];
}

export const legs = (): Part[] => bothSides(leg);
