import { channels, type CoatMap, type MaterialKind } from '../render/index.ts';
import { type MapPlacement, placementWords } from './map-placement.ts';
import { completeMaterial, type StandardMaterial } from './material.ts';

/** In the order of their bindings in material.wgsl, each with the colour that changes nothing much. */
const MAPS = [
  ['baseColorMap', 'color', 0xffffff],
  ['metallicRoughnessMap', 'data', 0xffff00],
  ['normalMap', 'data', 0x8080ff],
  ['occlusionMap', 'data', 0xffffff],
  ['emissiveMap', 'color', 0x000000],
] as const;

function placementsOf(m: StandardMaterial): (MapPlacement | undefined)[] {
  return [
    m.baseColorPlacement,
    m.metallicRoughnessPlacement,
    m.normalPlacement,
    m.occlusionPlacement,
    m.emissivePlacement,
  ];
}

export function standardKind(): MaterialKind<StandardMaterial> {
  return {
    defaults: completeMaterial(),
    // The words of `Material` in material.wgsl.
    pack: (m) => [
      ...channels(m.baseColor),
      ...channels(m.emissive)
        .slice(0, 3)
        .map((channel) => channel * m.emissiveIntensity),
      m.alphaCutoff,
      ...[m.uvScale.x, m.uvScale.y, m.uvOffset.x, m.uvOffset.y],
      ...[m.roughness, m.metallic, m.normalScale, m.occlusionStrength],
      ...[+m.unlit, +m.fog, 0, 0],
      ...placementsOf(m).flatMap((placement) => placementWords(placement)),
    ],
    coat(material) {
      const { alphaMode, doubleSided, shader } = material;
      const features: string[] = MAPS.map(([name]) => name).filter((name) => material[name]);
      const maps = MAPS.map(([name, reading, standIn]): CoatMap => ({
        image: material[name],
        reading,
        standIn,
      }));
      if (material.baseColorMap && alphaMode !== 'opaque' && alphaMode !== 'premultiplied') {
        maps[0] = { ...maps[0], reading: 'premultiplied' };
        features.push('PREMULTIPLIED_MAP');
      }
      if (placementsOf(material).some(Boolean)) features.push('PLACED_MAPS');
      return { alphaMode, doubleSided, features, maps, shader };
    },
  };
}
