import type { Material, Root, Texture, TextureInfo } from '@gltf-transform/core';
import type { EmissiveStrength, Transform } from '@gltf-transform/extensions';
import type { AssetFile, Handle } from '../asset/index.ts';
import { messageOf } from '../ecs/index.ts';
import { Color, Vec2 } from '../math/index.ts';
import { type MapPlacement, Materials, type StandardMaterial } from '../pbr/index.ts';
import { decodeImage, type ImageAsset, type ImageInit, Images } from '../render/index.ts';
import { labelAll, Labels } from './labels.ts';

const WRAPS: Record<number, ImageAsset['wrap']> = { 33071: 'clamp', 33648: 'mirror' };
const [NEAREST, LINEAR] = [9728, 9729];
const ALPHA_MODES = { OPAQUE: 'opaque', MASK: 'mask', BLEND: 'blend' } as const;

function mapsOf(material: Material): [name: string, Texture, TextureInfo][] {
  const all = [
    ['baseColor', material.getBaseColorTexture(), material.getBaseColorTextureInfo()],
    [
      'metallicRoughness',
      material.getMetallicRoughnessTexture(),
      material.getMetallicRoughnessTextureInfo(),
    ],
    ['normal', material.getNormalTexture(), material.getNormalTextureInfo()],
    ['occlusion', material.getOcclusionTexture(), material.getOcclusionTextureInfo()],
    ['emissive', material.getEmissiveTexture(), material.getEmissiveTextureInfo()],
  ] as const;
  return all.flatMap(([name, texture, info]) => (texture && info ? [[name, texture, info]] : []));
}

/** A file's materials, and an image for each way in which each texture is sampled. */
export class MaterialReader {
  readonly byLabel = new Map<string, Handle<StandardMaterial>>();
  readonly #file: AssetFile<object>;
  readonly #root: Root;
  readonly #labels = new Labels();
  readonly #imageLabels = new Labels();
  readonly #pictures = new Map<
    Texture,
    { name: string; pixels: ImageInit; images: Map<string, Handle<ImageAsset>> }
  >();
  readonly #made = new Map<Material | null, { label: string; values: Partial<StandardMaterial> }>();
  readonly #handles = new Map<string, Handle<StandardMaterial>>();

  constructor(file: AssetFile<object>, root: Root) {
    this.#file = file;
    this.#root = root;
  }

  async read(): Promise<void> {
    const materials = this.#root.listMaterials();
    const used = new Set(materials.flatMap(mapsOf).map(([, texture]) => texture));
    const decoding = this.#root.listTextures().map(async (texture, at) => {
      if (!used.has(texture)) return;
      const name = String(texture.getName() || at);
      try {
        const pixels = await decodeImage({
          ...this.#file,
          bytes: texture.getImage() as Uint8Array<ArrayBuffer>,
          settings: {},
        });
        this.#pictures.set(texture, { name, pixels, images: new Map() });
      } catch (cause) {
        throw new Error(`in its image '${name}', ${messageOf(cause)}`, { cause });
      }
    });
    await Promise.all(decoding);
    for (const [material, label] of labelAll(materials, this.#labels)) {
      this.#made.set(material, { label, values: this.#valuesOf(material) });
      this.handleOf(material, false);
    }
  }

  /** @param isUnlit For lines and points with no normals, which light cannot shade. */
  handleOf(material: Material | null, isUnlit: boolean): Handle<StandardMaterial> {
    const made = this.#made.get(material) ?? {
      label: this.#labels.take('Default'),
      values: { metallic: 1, roughness: 1 },
    };
    this.#made.set(material, made);
    const key = `${isUnlit} ${made.label}`;
    let handle = this.#handles.get(key);
    if (!handle) {
      const label = isUnlit ? this.#labels.take(`${made.label}/unlit`) : made.label;
      handle = this.#file.label(
        Materials,
        label,
        isUnlit ? { ...made.values, unlit: true } : made.values,
      );
      this.#handles.set(key, handle);
      this.byLabel.set(label, handle);
    }
    return handle;
  }

  #valuesOf(material: Material): Partial<StandardMaterial> {
    const unlit = material.getExtension('KHR_materials_unlit') !== null;
    const maps = mapsOf(material).flatMap(([name, texture, info]) => [
      [`${name}Map`, this.#imageOf(texture, info)],
      [`${name}Placement`, this.#placementOf(info)],
    ]);
    return {
      ...Object.fromEntries(maps),
      unlit,
      baseColor: new Color(...material.getBaseColorFactor()),
      emissive: unlit ? Color.BLACK : new Color(...material.getEmissiveFactor()),
      emissiveIntensity: material
        .getExtension<EmissiveStrength>('KHR_materials_emissive_strength')
        ?.getEmissiveStrength(),
      metallic: material.getMetallicFactor(),
      roughness: material.getRoughnessFactor(),
      normalScale: material.getNormalScale(),
      occlusionStrength: material.getOcclusionStrength(),
      alphaMode: ALPHA_MODES[material.getAlphaMode()],
      alphaCutoff: material.getAlphaCutoff(),
      doubleSided: material.getDoubleSided(),
    };
  }

  #placementOf(info: TextureInfo): MapPlacement | undefined {
    const transform = info.getExtension<Transform>('KHR_texture_transform');
    const set = transform?.getTexCoord() ?? info.getTexCoord();
    if (set > 1) this.#file.warn(`a map uses UV set ${set}, but only 0 and 1 are read.`);
    const uvSet = set === 1 ? 1 : 0;
    if (!transform) return uvSet ? { uvSet } : undefined;
    return {
      uvSet,
      scale: new Vec2(...transform.getScale()),
      rotation: transform.getRotation(),
      offset: new Vec2(...transform.getOffset()),
    };
  }

  #imageOf(texture: Texture, info: TextureInfo): Handle<ImageAsset> | undefined {
    const picture = this.#pictures.get(texture);
    if (!picture) return undefined;
    const sampling = {
      filter: info.getMagFilter() === NEAREST ? 'nearest' : 'linear',
      wrap: WRAPS[info.getWrapS()] ?? 'repeat',
      wrapV: WRAPS[info.getWrapT()] ?? 'repeat',
      ...([NEAREST, LINEAR].includes(info.getMinFilter() ?? 0) && { mipmaps: false }),
    } as const;
    const key = JSON.stringify(sampling);
    const handle =
      picture.images.get(key) ??
      this.#file.label(Images, this.#imageLabels.take(picture.name), {
        ...picture.pixels,
        ...sampling,
      });
    picture.images.set(key, handle);
    return handle;
  }
}
