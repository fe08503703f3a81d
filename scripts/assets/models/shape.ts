import { Quat, type ReadonlyQuat, type ReadonlyVec3, Vec3 } from '../../../engine/math/index.ts';
import type { Triple } from '../shading.ts';

export interface Face {
  /** Indices of points, anticlockwise from outside. */
  readonly corners: readonly number[];
  /** Which pair of rings it joins, so that it can be coloured by stripe. */
  readonly band: number;
}

export interface Shape {
  readonly points: readonly ReadonlyVec3[];
  readonly faces: readonly Face[];
  /** Exact normals, where they are known. */
  readonly normals?: readonly ReadonlyVec3[];
}

export interface Placement {
  readonly at?: Triple;
  readonly turn?: ReadonlyQuat;
  readonly size?: Triple;
}

export const TURN = 2 * Math.PI;

/** Calls `point` at equal angles round a circle. */
export function around<T>(sides: number, point: (angle: number, side: number) => T): T[] {
  return Array.from({ length: sides }, (_, side) => point((TURN * side) / sides, side));
}

/** Joins rings that run anticlockwise as seen from beyond the last. A ring of one point is a tip. */
export function loft(rings: readonly (readonly ReadonlyVec3[])[]): Shape {
  const faces: Face[] = [];
  for (let band = 0, start = 0; band < rings.length - 1; start += rings[band++].length) {
    const [low, high] = [rings[band].length, rings[band + 1].length];
    for (let side = 0; side < Math.max(low, high); side++) {
      const below = [side, side + 1].map((at) => start + (at % low));
      const above = [side + 1, side].map((at) => start + low + (at % high));
      faces.push({ corners: [...new Set([...below, ...above])], band });
    }
  }
  return { points: rings.flat(), faces };
}

/** Spins an outline about Y, from the bottom up. */
export function lathe(sides: number, outline: readonly [radius: number, y: number][]): Shape {
  return loft(
    outline.map(([radius, y]) =>
      around(radius ? sides : 1, (a) => new Vec3(radius * Math.sin(a), y, radius * Math.cos(a))),
    ),
  );
}

/** A tube along a path in the YZ plane, `width` times as wide in X as it is thick. */
export function tube(
  sides: number,
  path: readonly [y: number, z: number, radius: number][],
  width = 1,
): Shape {
  const centres = path.map(([y, z]) => new Vec3(0, y, z));
  return loft(
    path.map(([, , radius], at) => {
      const along = (centres[at + 1] ?? centres[at]).sub(centres[at - 1] ?? centres[at]);
      const front = Vec3.X.cross(along.normalize());
      return around(radius ? sides : 1, (a) =>
        centres[at]
          .add(front.scale(radius * Math.cos(a)))
          .add(Vec3.X.scale(width * radius * Math.sin(a))),
      );
    }),
  );
}

/** Scales, turns, then moves. */
export function place(
  { points, faces }: Shape,
  { at = [0, 0, 0], turn = Quat.IDENTITY, size = [1, 1, 1] }: Placement,
): Shape {
  const [offset, scale] = [new Vec3(...at), new Vec3(...size)];
  return { faces, points: points.map((point) => turn.rotate(point.mul(scale)).add(offset)) };
}

/** Reflects in X. */
export function mirror({ points, faces, normals }: Shape): Shape {
  const flip = ({ x, y, z }: ReadonlyVec3): Vec3 => new Vec3(-x, y, z);
  return {
    points: points.map(flip),
    normals: normals?.map(flip),
    faces: faces.map(({ corners, band }) => ({ corners: corners.toReversed(), band })),
  };
}

export function triangles({ corners }: Face): number[][] {
  return corners.slice(2).map((last, at) => [corners[0], corners[at + 1], last]);
}

export function faceNormal({ points }: Shape, face: Face): Vec3 {
  return triangles(face)
    .map(([a, b, c]) => points[b].sub(points[a]).cross(points[c].sub(points[a])))
    .reduce((sum, normal) => sum.add(normal))
    .normalize();
}

/** A normal for each point. */
export function smoothNormals(shape: Shape): readonly ReadonlyVec3[] {
  if (shape.normals) return shape.normals;
  const sums = shape.points.map(() => new Vec3());
  for (const face of shape.faces) {
    const normal = faceNormal(shape, face);
    for (const corner of face.corners) sums[corner] = sums[corner].add(normal);
  }
  return sums.map((sum) => sum.normalize());
}
