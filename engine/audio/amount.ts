import { clamp } from '../math/index.ts';

/** The most that a volume or a speed can be. */
export const MAX_FACTOR = 16;

/** Brings a number within 0 and `max`. NaN and infinities, which Web Audio throws on, become 0. */
export function amount(value: number, max = Infinity): number {
  return Number.isFinite(value) ? clamp(value, 0, max) : 0;
}
