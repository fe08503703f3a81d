import type { Handle } from '../../asset/index.ts';
import type { Bound, Group } from '../gpu/bind-groups.ts';
import type { Reading } from '../image/gpu-images.ts';
import type { ImageAsset } from '../image/image.ts';
import type { ShaderValue } from '../shader/shader.ts';

/**
 * What a surface's opacity does.
 *
 * - `'opaque'` ignores it.
 * - `'mask'` cuts out the pixels that are below `alphaCutoff`, and needs no sorting.
 * - `'blend'` mixes the surface with what is behind it, like tinted film.
 * - `'premultiplied'` does too, but takes the colour as already scaled, so highlights stay bright.
 * - `'add'` adds its light to what is behind it, like a flame.
 * - `'multiply'` darkens what is behind it, like stained glass.
 */
export type AlphaMode = 'opaque' | 'mask' | 'blend' | 'premultiplied' | 'add' | 'multiply';

export interface CoatMap {
  readonly image: Handle<ImageAsset> | undefined;
  readonly reading: Reading;
  /** The colour to use until the image has loaded, as 0xRRGGBB. With none, nothing is drawn till then. */
  readonly standIn?: number;
}

/** WGSL in place of the scene's own, for things such as text. A feature must name it. */
export interface CoatProgram {
  /** The three `material_` functions that mesh.wgsl calls. */
  readonly source: string;
  /** Group 3, in place of the maps. With none, nothing is drawn. */
  bind(): Bound[] | undefined;
}

export interface CoatOptions {
  readonly alphaMode: AlphaMode;
  readonly doubleSided: boolean;
  /** The names of the defs that it turns on. */
  readonly features: readonly string[];
  /** Group 3: a texture and a sampler for each. */
  readonly maps: readonly CoatMap[];
  readonly shader?: ShaderValue | undefined;
  readonly program?: CoatProgram;
}

/** The part of a material that entities must share to be drawn in one call. */
export interface Coat extends CoatOptions {
  readonly key: string;
  /** The same for coats that can share a pipeline, their shaders aside. */
  readonly variant: string;
  readonly isBlended: boolean;
  readonly movesVertices: boolean;
  /** Replaced in place when only its inputs change, which leaves batches as they are. */
  shader: ShaderValue | undefined;
  group?: Group;
}

/** @param owner Tells apart coats with shaders or programs, since each has inputs of its own. */
export function makeCoat(options: CoatOptions, owner = 0): Coat {
  const { alphaMode, doubleSided, maps, shader } = options;
  const features = [...options.features, `ALPHA_${alphaMode}`];
  const variant = `${features} ${doubleSided}`;
  const movesVertices = /\bfn\s+vertex\b/.test(shader?.info.source ?? '');
  return {
    ...options,
    features,
    shader,
    variant,
    movesVertices,
    key: `${variant} ${maps.map(({ image }) => image?.id)} ${(shader ?? options.program) && owner} ${movesVertices}`,
    isBlended: alphaMode !== 'opaque' && alphaMode !== 'mask',
  };
}
