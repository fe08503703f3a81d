import type { GLTF } from '@gltf-transform/core';
import { damaged } from './lookup.ts';

/** By key: a lone number, a list of this length, or a list of any. */
type Shapes = Readonly<Record<string, 'one' | number | 'any'>>;

function isFloat(value: unknown): boolean {
  return typeof value === 'number' && Number.isFinite(Math.fround(value));
}

function checkShapes(name: string, owner: unknown, shapes: Shapes): void {
  for (const [key, shape] of Object.entries(shapes)) {
    const value = (owner as Record<string, unknown> | undefined)?.[key];
    if (value === undefined) continue;
    const isList = Array.isArray(value) && value.every(isFloat);
    if (shape === 'one' ? isFloat(value) : isList && (shape === 'any' || value.length === shape))
      continue;
    const wanted =
      shape === 'one' ? 'a number' : `${shape === 'any' ? 'a list of' : shape} numbers`;
    throw damaged(`the ${key} of ${name} is not ${wanted}`);
  }
}

function checkMaterial(material: GLTF.IMaterial, name: string): void {
  const {
    pbrMetallicRoughness: finish,
    normalTexture,
    occlusionTexture,
    emissiveTexture,
  } = material;
  checkShapes(name, material, { emissiveFactor: 3, alphaCutoff: 'one' });
  checkShapes(name, finish, { baseColorFactor: 4, metallicFactor: 'one', roughnessFactor: 'one' });
  checkShapes(name, material.extensions?.KHR_materials_emissive_strength, {
    emissiveStrength: 'one',
  });
  const { baseColorTexture, metallicRoughnessTexture } = finish ?? {};
  for (const map of [
    baseColorTexture,
    metallicRoughnessTexture,
    normalTexture,
    occlusionTexture,
    emissiveTexture,
  ]) {
    checkShapes(name, map, { scale: 'one', strength: 'one' });
    checkShapes(name, map?.extensions?.KHR_texture_transform, {
      offset: 2,
      scale: 2,
      rotation: 'one',
    });
  }
}

/** Exporters write a NaN as null, which would otherwise hide a model or black it out. */
export function checkNumbers(json: GLTF.IGLTF): void {
  json.nodes?.forEach((node, at) =>
    checkShapes(`nodes[${at}]`, node, {
      translation: 3,
      rotation: 4,
      scale: 3,
      matrix: 16,
      weights: 'any',
    }),
  );
  json.meshes?.forEach((mesh, at) => checkShapes(`meshes[${at}]`, mesh, { weights: 'any' }));
  json.materials?.forEach((material, at) => checkMaterial(material, `materials[${at}]`));
  json.cameras?.forEach(({ perspective, orthographic }, at) => {
    checkShapes(`cameras[${at}]`, perspective, { yfov: 'one', znear: 'one' });
    checkShapes(`cameras[${at}]`, orthographic, { ymag: 'one', znear: 'one', zfar: 'one' });
  });
  const { lights } = (json.extensions?.KHR_lights_punctual ?? {}) as {
    lights?: { spot?: object }[];
  };
  lights?.forEach((light, at) => {
    checkShapes(`lights[${at}]`, light, { color: 3, intensity: 'one', range: 'one' });
    checkShapes(`lights[${at}]`, light.spot, { innerConeAngle: 'one', outerConeAngle: 'one' });
  });
}
