/**
 * Reshapes progress. It gives 0 for a `t` of 0 or less, 1 for 1 or more, and may overshoot between.
 */
export type Easing = (t: number) => number;

function pinned(shape: Easing): Easing {
  return (t) => (t <= 0 ? 0 : t >= 1 ? 1 : shape(t));
}

/** Builds a family's three easings from the one that starts slowly. */
function family<Name extends string>(
  name: Name,
  shape: Easing,
): Record<`${Name}${'In' | 'Out' | 'InOut'}`, Easing> {
  const start = pinned(shape);
  const finish: Easing = (t) => 1 - start(1 - t);
  const both: Easing = (t) => (t < 0.5 ? start(2 * t) : 1 + finish(2 * t - 1)) / 2;
  return { [`${name}In`]: start, [`${name}Out`]: finish, [`${name}InOut`]: both } as ReturnType<
    typeof family<Name>
  >;
}

/** A dropped ball's height: the fall, then three hops, each a quarter as high as the last. */
function bounceHeight(t: number): number {
  const time = t * 2.75;
  const [peak, halfWidth] =
    time < 1 ? [0, 1] : time < 2 ? [1.5, 0.5] : time < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return halfWidth ** 2 - (time - peak) ** 2;
}

/** Doubles ten times on the way, lowered so as to start from exactly 0. */
function exponential(t: number): number {
  return (2 ** (10 * t) - 1) / 1023;
}

/**
 * The usual easings. `In` starts slowly, `Out` ends slowly, and `InOut` joins the two. From gentle
 * to sharp they are `sine`, `quad`, `cubic`, `quart`, `quint` and `expo`. `circ` follows a quarter
 * circle, `back` overshoots once, `elastic` wobbles and `bounce` hops.
 *
 * @example
 * const x = lerp(-200, 200, Ease.cubicInOut(0.25));
 */
export const Ease: Readonly<
  Record<
    | 'linear'
    | `${'sine' | 'quad' | 'cubic' | 'quart' | 'quint' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce'}${'In' | 'Out' | 'InOut'}`,
    Easing
  >
> = /* @__PURE__ */ (() =>
  Object.freeze({
    linear: pinned((t) => t),
    ...family('sine', (t) => 1 - Math.cos((t * Math.PI) / 2)),
    ...family('quad', (t) => t ** 2),
    ...family('cubic', (t) => t ** 3),
    ...family('quart', (t) => t ** 4),
    ...family('quint', (t) => t ** 5),
    ...family('expo', exponential),
    ...family('circ', (t) => 1 - Math.sqrt(1 - t * t)),
    // 1.70158 makes the overshoot a tenth of the way.
    ...family('back', (t) => t * t * (t + 1.70158 * (t - 1))),
    ...family('elastic', (t) => exponential(t) * Math.cos(((1 - t) * 2 * Math.PI) / 0.3)),
    ...family('bounce', (t) => bounceHeight(1 - t)),
  }))();

/**
 * The easing that CSS writes as `cubic-bezier(x1, y1, x2, y2)`. `x1` and `x2` must be from 0 to 1;
 * a `y` outside that range overshoots.
 *
 * @example
 * const ease = cubicBezierEase(0.25, 0.1, 0.25, 1);
 * const opacity = ease(0.5);
 */
export function cubicBezierEase(x1: number, y1: number, x2: number, y2: number): Easing {
  if (![x1, x2].every((x) => x >= 0 && x <= 1) || ![y1, y2].every(Number.isFinite)) {
    throw new RangeError(
      `cubicBezierEase() needs x1 and x2 from 0 to 1, and finite y1 and y2, but got (${x1}, ${y1}, ${x2}, ${y2}).`,
    );
  }
  const coordinate = (first: number, second: number, s: number): number =>
    3 * s * (1 - s) * (first * (1 - s) + second * s) + s ** 3;
  return pinned((t) => {
    // x never falls, so halving always finds it, even where the curve is vertical.
    let along = 0.5;
    for (let step = 0.25; step > 1e-12; step /= 2)
      along += step * Math.sign(t - coordinate(x1, x2, along));
    return coordinate(y1, y2, along);
  });
}
