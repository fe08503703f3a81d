import { Random, Vec2 } from 'covey';

const ROCKS = 16;
const SIDES = 128;

const random = new Random(5);

/** The outlines of some lumpy rocks, as straight walls that meet end to end. */
export const walls = Array.from({ length: ROCKS }, (_, rock) => {
  const { x, y } = Vec2.fromAngle(rock * 2.4).scale(0.42 + (0.5 * rock) / ROCKS);
  const centre = new Vec2(x * 380, y * 240);
  const size = random.range(11, 15) + rock * 0.7;
  const corners = Array.from({ length: SIDES }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / SIDES;
    const lumps = 0.16 * Math.sin(3 * angle + rock) + 0.07 * Math.sin(5 * angle);
    return centre.add(Vec2.fromAngle(angle).scale(size * (1 + lumps)));
  });
  return corners.map((from, corner) => ({
    from,
    to: corners[(corner + 1) % SIDES],
  }));
}).flat();
