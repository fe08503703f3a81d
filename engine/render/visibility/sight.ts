import type { Mat4, ReadonlyVec3 } from '../../math/index.ts';

export const PLANE_COUNT = 6;

/** What decides which instances a camera or a light draws. */
export interface Sight {
  /** Four numbers for each side of its frustum: a unit normal that points inwards, then an offset. */
  readonly planes: Float32Array;
  /** Where visibility ranges are measured from. For a light, that is the camera. */
  readonly eye: ReadonlyVec3;
  /** Blended instances are sorted along this. */
  readonly forward: ReadonlyVec3;
  readonly layers: readonly number[];
  readonly isLight: boolean;
}

export function frustumPlanes({ elements: m }: Mat4): Float32Array {
  const planes = new Float32Array(PLANE_COUNT * 4);
  // Each bound on a clip coordinate, such as x >= -w, is a sum of two of the matrix's rows.
  const bounds = [[0, 1, 1], [0, -1, 1], [1, 1, 1], [1, -1, 1], [2, -1, 1], [2, 1, 0]]; // prettier-ignore
  bounds.forEach(([row, sign, w], side) => {
    const plane = [0, 4, 8, 12].map((column) => sign * m[column + row] + w * m[column + 3]);
    const length = Math.hypot(plane[0], plane[1], plane[2]);
    // With no far plane, that side has no normal, and must let everything in.
    planes.set(length > 0 ? plane.map((value) => value / length) : [0, 0, 0, 3e38], side * 4);
  });
  return planes;
}

export function isSameSight(a: Sight, b: Sight): boolean {
  return (
    a.planes.every((value, at) => value === b.planes[at]) &&
    a.eye.equals(b.eye) &&
    a.forward.equals(b.forward) &&
    a.layers === b.layers
  );
}
