import { describe } from '../ecs/index.ts';
import type { Color, ReadonlyVec2, ReadonlyVec3 } from '../math/index.ts';

/** A position in 2D or 3D. One in 2D has a z of 0. */
export type Point = ReadonlyVec2 | ReadonlyVec3;

export function refuse(method: string, wanted: string, value: unknown): never {
  throw new TypeError(`gizmos.${method} needs ${wanted}, but got ${describe(value)}.`);
}

export function isPoint(value: unknown): value is Point {
  return typeof (value as Point | undefined)?.x === 'number';
}

export function zOf(point: Point): number {
  return (point as Partial<ReadonlyVec3>).z ?? 0;
}

export function checkPoint(method: string, point: Point): void {
  if (!isPoint(point)) refuse(method, 'each point to be a Vec2 or a Vec3', point);
}

export function checkColor(method: string, color: Color): void {
  if (typeof color?.r !== 'number') refuse(method, "a Color, such as Color.hex('#7c90ff')", color);
}

/** NaN passes: gizmos are for looking at programs that have gone wrong, and must not stop them. */
export function checkNumber(method: string, name: string, value: number): void {
  if (typeof value !== 'number') refuse(method, `a number for its ${name}`, value);
}

export function checkCount(method: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0) refuse(method, `a whole number of ${name}`, value);
}

export function checkOptions(method: string, options: object | undefined, name: string): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null) {
    refuse(method, `its options as an object, { ${name}: … }`, options);
  }
  for (const key in options) {
    if (key !== name) throw new TypeError(`gizmos.${method} has no option '${key}', only ${name}.`);
  }
}
