import { clamp } from '../scalar.ts';
import { blend, toRows } from './control-points.ts';
import type { Curve, CurvePoint, CurveValue } from './curve.ts';

/**
 * A smooth curve through every one of its points, which may be numbers, `Vec2` or `Vec3`. `t` runs
 * from 0 to 1 over the whole curve, with an equal share between each point and the next. An open
 * curve clamps `t`; a closed one goes round again.
 *
 * @example
 * const posts = [Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(2, 0, -3)];
 * const patrol = new CatmullRom(posts, { closed: true });
 * const guard = patrol.position(1.25);
 */
export class CatmullRom<Point extends CurvePoint> implements Curve<CurveValue<Point>> {
  /** The points, with a neighbour added before the first and after the last. */
  readonly #rows: number[][];
  readonly #closed: boolean;

  /**
   * @param points Two or more.
   * @param options `closed` joins the last point back to the first. Default false.
   */
  constructor(points: readonly Point[], options: { closed?: boolean } = {}) {
    const count = points.length;
    if (count < 2) throw new RangeError(`CatmullRom needs at least 2 points, but got ${count}.`);
    const rows = toRows('CatmullRom', points);
    const beyond = (end: number, inner: number): number[] =>
      rows[end].map((value, axis) => 2 * value - rows[inner][axis]);
    this.#closed = options.closed ?? false;
    this.#rows = this.#closed
      ? [rows[count - 1], ...rows, rows[0], rows[1]]
      : [beyond(0, 1), ...rows, beyond(count - 1, count - 2)];
  }

  position(t: number): CurveValue<Point> {
    const [rows, s] = this.#spanAt(t);
    const u = 1 - s;
    return blend<Point>(rows, [
      (-s * u * u) / 2,
      1 + s * s * (1.5 * s - 2.5),
      1 + u * u * (1.5 * u - 2.5),
      (-u * s * s) / 2,
    ]);
  }

  velocity(t: number): CurveValue<Point> {
    const [rows, s] = this.#spanAt(t);
    const u = 1 - s;
    const slopes = [u * (s - u / 2), s * (4.5 * s - 5), u * (5 - 4.5 * u), s * (s / 2 - u)];
    return blend<Point>(
      rows,
      slopes.map((slope) => slope * (this.#rows.length - 3)),
    );
  }

  /** The four points that shape the curve at `t`, and how far it is between the middle two. */
  #spanAt(t: number): [rows: number[][], share: number] {
    const spans = this.#rows.length - 3;
    const along = (this.#closed ? t - Math.floor(t) : clamp(t, 0, 1)) * spans;
    const span = Math.min(Math.floor(along) || 0, spans - 1);
    return [this.#rows.slice(span, span + 4), along - span];
  }
}
