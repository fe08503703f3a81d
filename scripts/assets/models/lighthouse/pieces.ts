import { Quat, Vec3 } from '../../../../engine/math/index.ts';
import type { Triple } from '../../shading.ts';
import { type Face, loft, place, type Placement, type Shape } from '../shape.ts';
import type { MaterialName } from './materials.ts';

/** A flat-shaded part of a mesh. */
export type Piece = readonly [MaterialName, Shape];

export const yaw = (angle: number): Quat => Quat.fromRotationY(angle);

/** Gives each band of a shape the material at its index. */
export function striped(shape: Shape, materials: readonly MaterialName[]): Piece[] {
  return materials.map((material, band) => [
    material,
    { ...shape, faces: shape.faces.filter((face) => face.band === band) },
  ]);
}

export function placeAll(pieces: readonly Piece[], placement: Placement): Piece[] {
  return pieces.map(([material, shape]) => [material, place(shape, placement)]);
}

/** Thickens a convex outline, anticlockwise in XY, equally both ways in Z. */
export function prism(outline: readonly [x: number, y: number][], depth: number): Shape {
  const { points, faces } = loft(
    [-depth / 2, depth / 2].map((z) => outline.map(([x, y]) => new Vec3(x, y, z))),
  );
  const ends: Face[] = [
    { corners: outline.map((_, at) => at).reverse(), band: 0 },
    { corners: outline.map((_, at) => at + outline.length), band: 0 },
  ];
  return { points, faces: [...faces, ...ends] };
}

/** A box whose base is centred on `at`. */
export function box([width, height, depth]: Triple, at: Triple): Shape {
  const x = width / 2;
  return place(
    prism(
      [
        [-x, 0],
        [x, 0],
        [x, height],
        [-x, height],
      ],
      depth,
    ),
    { at },
  );
}

/** A door or window that faces +Z, with its sill at `at`. */
export function arch(width: number, height: number, at: Triple): Shape {
  const x = width / 2;
  const outline: [number, number][] = [
    [-x, 0],
    [x, 0],
    [x, height - 0.7 * x],
    [0.45 * x, height],
    [-0.45 * x, height],
    [-x, height - 0.7 * x],
  ];
  return place(prism(outline, 0.1), { at });
}
