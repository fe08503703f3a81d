import { type AssetsType, assetsType } from '../asset/index.ts';
import { Color } from '../math/index.ts';
import { channels, completeMaterial, type Shaded } from '../render/index.ts';

/** How a 3D surface answers light. It is always opaque. */
export interface StandardMaterial extends Shaded {
  /** Its colour under white light. Default: white. */
  readonly baseColor: Color;
  /** From 0, polished, to 1, matt. Default 0.5. */
  readonly roughness: number;
  /** 1 for bare metal and 0, the default, for anything else. */
  readonly metallic: number;
  /** A glow of its own, which lights nothing else. Default: black. */
  readonly emissive: Color;
  /** Shows `baseColor` as it is, ignoring lights. Default false. */
  readonly unlit: boolean;
}

export const DEFAULT_MATERIAL: StandardMaterial = {
  baseColor: Color.WHITE,
  roughness: 0.5,
  metallic: 0,
  emissive: Color.BLACK,
  unlit: false,
  shader: undefined,
};

/** Every {@link StandardMaterial}. Add one with `materials.add({ baseColor })`. */
export const Materials: AssetsType<StandardMaterial, Partial<StandardMaterial>> = assetsType(
  'Materials',
  { prepare: (init) => completeMaterial(DEFAULT_MATERIAL, init) },
);

/** The words of `Material` in lit.wgsl. */
export function packMaterial(material: StandardMaterial): number[] {
  const { baseColor, emissive, roughness, metallic, unlit } = material;
  return [...channels(baseColor), ...channels(emissive), roughness, metallic, +unlit, 0];
}
