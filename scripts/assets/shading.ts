// The arithmetic that a shading language would supply.

/** A linear colour or a direction. */
export type Triple = readonly [number, number, number];

export const saturate = (x: number): number => Math.min(1, Math.max(0, x));

export const lerp = (a: number, b: number, t: number): number => a + (b - a) * t;

export function smoothstep(from: number, to: number, x: number): number {
  const t = saturate((x - from) / (to - from));
  return t * t * (3 - 2 * t);
}

export function mix(a: Triple, b: Triple, t: number): Triple {
  return [lerp(a[0], b[0], t), lerp(a[1], b[1], t), lerp(a[2], b[2], t)];
}

export const scale = (a: Triple, by: number): Triple => [a[0] * by, a[1] * by, a[2] * by];

export function addScaled(a: Triple, b: Triple, by: number): Triple {
  return [a[0] + b[0] * by, a[1] + b[1] * by, a[2] + b[2] * by];
}

export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function cross(a: Triple, b: Triple): Triple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export const normalize = (a: Triple): Triple => scale(a, 1 / Math.sqrt(dot(a, a)));

/** A smooth curve near evenly spaced colours, for `t` from 0 to 1. It has no creases to show as bands. */
export function gradient(colors: readonly Triple[], t: number): Triple {
  const last = colors.length - 1;
  const position = saturate(t) * last;
  const nearest = Math.round(position);
  const f = position - nearest + 0.5;
  const before = mix(colors[Math.max(nearest - 1, 0)], colors[nearest], 0.5 + f / 2);
  const after = mix(colors[nearest], colors[Math.min(nearest + 1, last)], f / 2);
  return mix(before, after, f);
}

export function toSrgb(color: Triple): Triple {
  const encode = (x: number): number =>
    x <= 0.0031308 ? x * 12.92 : 1.055 * x ** (1 / 2.4) - 0.055;
  return [encode(color[0]), encode(color[1]), encode(color[2])];
}
