import { type AssetCollection, assetCollection, type Handle, handleOf } from '../asset/index.ts';
import { color } from '../ecs/index.ts';
import type { Color } from '../math/index.ts';
import {
  type ImageAsset,
  Images,
  materialCompleter,
  shaderField,
  type ShaderValue,
} from '../render/index.ts';

/** How a 2D mesh looks. Light does not affect it. */
export interface ColorMaterial {
  /** Its colour and opacity. Default: white. */
  readonly color: Color;
  /**
   * A picture, laid on by the mesh's UVs, which multiplies `color` and any vertex colours. The mesh
   * appears once it has loaded. Default: none.
   */
  readonly image: Handle<ImageAsset> | undefined;
  /** WGSL of your own that changes how it is drawn, made by {@link shader}. */
  readonly shader: ShaderValue | undefined;
}

export const completeColorMaterial = materialCompleter<ColorMaterial>('ColorMaterial', {
  color: color(),
  image: handleOf(Images),
  shader: shaderField(),
});

/** Every {@link ColorMaterial}. Add one with `materials.add({ color })`. */
export const ColorMaterials: AssetCollection<
  ColorMaterial,
  Partial<ColorMaterial>
> = assetCollection('ColorMaterials', { prepare: (init) => completeColorMaterial(init) });
