import { Vec2 } from '../vec2.ts';
import { Vec3 } from '../vec3.ts';
import type { CurvePoint, CurveValue } from './curve.ts';

/** Copies of a curve's points, one row of coordinates each, so all three kinds share their sums. */
export function toRows(curve: string, points: readonly CurvePoint[]): number[][] {
  const rows = points.map((point) => {
    if (typeof point !== 'object' || !point) return [point];
    return 'z' in point ? [point.x, point.y, point.z] : [point.x, point.y];
  });
  rows.forEach((row, at) => {
    if (!row.every(Number.isFinite))
      throw new RangeError(
        `${curve} needs finite points, but point ${at} is (${row.map(String).join(', ')}).`,
      );
    if (row.length !== rows[0].length)
      throw new TypeError(
        `${curve} needs all numbers, all Vec2 or all Vec3, but point ${at} differs from point 0.`,
      );
  });
  return rows;
}

/** The sum of the rows, each times its weight, as the kind of point that they came from. */
export function blend<Point extends CurvePoint>(
  rows: readonly number[][],
  weights: readonly number[],
): CurveValue<Point> {
  const sum = rows[0].map((_, axis) =>
    rows.reduce((total, row, at) => total + row[axis] * weights[at], 0),
  );
  return (
    sum.length === 1 ? sum[0] : sum.length === 2 ? new Vec2(...sum) : new Vec3(...sum)
  ) as CurveValue<Point>;
}
