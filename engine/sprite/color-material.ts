import { type AssetsType, assetsType } from '../asset/index.ts';
import { Color } from '../math/index.ts';
import { completeMaterial, type Shaded } from '../render/index.ts';

/** How a 2D mesh looks. Light does not affect it. */
export interface ColorMaterial extends Shaded {
  /** Its colour and opacity. Default: white. */
  readonly color: Color;
}

export const DEFAULT_COLOR_MATERIAL: ColorMaterial = { color: Color.WHITE, shader: undefined };

/** Every {@link ColorMaterial}. Add one with `materials.add({ color })`. */
export const ColorMaterials: AssetsType<ColorMaterial, Partial<ColorMaterial>> = assetsType(
  'ColorMaterials',
  { prepare: (init) => completeMaterial(DEFAULT_COLOR_MATERIAL, init) },
);
