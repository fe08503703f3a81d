import { lerp, Quat, type ReadonlyVec3, Vec3 } from '../../../../engine/math/index.ts';
import { around, loft, type Shape } from '../shape.ts';

export interface Ellipsoid {
  readonly centre: ReadonlyVec3;
  readonly radii: ReadonlyVec3;
}

/** A direction from the centre, in radians from +Z. */
export type Aim = readonly [left: number, up: number];

const turnTo = ([left, up]: Aim): Quat => Quat.fromEuler(left, -up, 0);

function stretch({ centre, radii }: Ellipsoid, { points, faces }: Shape): Shape {
  return {
    faces,
    points: points.map((point) => centre.add(point.mul(radii))),
    normals: points.map(({ x, y, z }) =>
      new Vec3(x / radii.x, y / radii.y, z / radii.z).normalize(),
    ),
  };
}

/**
 * The whole surface, with a ring of edges along the outline of a bib, so that a change of colour
 * there is crisp. `outline` gives the bib's angular radius from its top, down one side, to its
 * bottom. The first `outside` bands are not in the bib.
 */
export function withBib(
  ellipsoid: Ellipsoid,
  aim: Aim,
  outline: readonly number[],
  outside: number,
  inside: number,
): Shape {
  const sides = 2 * (outline.length - 1);
  const rings = Array.from({ length: outside + inside + 1 }, (_, ring) =>
    around(ring % (outside + inside) ? sides : 1, (angle, side) => {
      const edge = outline[Math.min(side, sides - side)];
      const polar =
        ring < outside
          ? lerp(Math.PI, edge, ring / outside)
          : lerp(edge, 0, (ring - outside) / inside);
      const radius = Math.sin(polar);
      return turnTo(aim).rotate(
        new Vec3(-radius * Math.sin(angle), radius * Math.cos(angle), Math.cos(polar)),
      );
    }),
  );
  return stretch(ellipsoid, loft(rings));
}

/** An oval on the surface. Its rings run from the rim inwards; all sizes are shares of the radii. */
export function spot(
  ellipsoid: Ellipsoid,
  aim: Aim,
  sides: number,
  [width, height]: readonly [number, number],
  rings: readonly [size: number, lift: number][],
): Shape {
  const points = rings.map(([size, lift]) =>
    around(size ? sides : 1, (angle) => {
      const flat = new Vec3(-size * width * Math.sin(angle), size * height * Math.cos(angle), 1);
      return turnTo(aim).rotate(flat.normalize().scale(1 + lift));
    }),
  );
  return stretch(ellipsoid, loft(points));
}
