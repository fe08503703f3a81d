import { checked, type PlainField } from '../ecs/index.ts';
import type { ReadonlyVec2 } from '../math/index.ts';

/** Where one of a material's maps lies on a mesh. The UVs are scaled, then turned, then offset. */
export interface MapPlacement {
  /** 0, the default, reads the mesh's `uvs`, and 1 its `secondUvs`. */
  readonly uvSet?: 0 | 1;
  /** Default 1, 1. */
  readonly scale?: ReadonlyVec2;
  /** Radians about the image's top left corner, which turn the picture clockwise. Default 0. */
  readonly rotation?: number;
  /** Default 0, 0. */
  readonly offset?: ReadonlyVec2;
}

const KEYS = ['uvSet', 'scale', 'rotation', 'offset'];

/** The two rows of its matrix, as `Placement` in material.wgsl has them. */
export function placementWords({
  uvSet = 0,
  scale,
  rotation = 0,
  offset,
}: MapPlacement = {}): number[] {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const [{ x, y }, { x: u, y: v }] = [scale ?? { x: 1, y: 1 }, offset ?? { x: 0, y: 0 }];
  return [cos * x, sin * y, u, uvSet, -sin * x, cos * y, v, 0];
}

export function placementField(): PlainField<'reference', MapPlacement | undefined> {
  return checked<MapPlacement | undefined>(undefined, (value) => {
    const fits =
      value === undefined ||
      (typeof value === 'object' &&
        value !== null &&
        Object.keys(value).every((key) => KEYS.includes(key)) &&
        [undefined, 0, 1].includes((value as MapPlacement).uvSet) &&
        placementWords(value).every(Number.isFinite));
    return fits ? undefined : 'a placement such as { uvSet: 1, scale, rotation, offset }';
  });
}
