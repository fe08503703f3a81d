import type { GLTF } from '@gltf-transform/core';

export const SPECULAR_GLOSSINESS = 'KHR_materials_pbrSpecularGlossiness';

/** How much light a surface that is not metal mirrors, head on. */
const SHEEN = 0.04;

interface Finish {
  readonly diffuseFactor?: number[];
  readonly diffuseTexture?: GLTF.ITextureInfo;
  readonly specularFactor?: number[];
  readonly glossinessFactor?: number;
  readonly specularGlossinessTexture?: GLTF.ITextureInfo;
}

/**
 * A base colour `b` with metalness `m` scatters `b(1 - m)` and mirrors `SHEEN(1 - m) + bm`. Taking `b`
 * out of those two leaves a quadratic in `m`.
 */
function metalnessOf(scattered: number, mirrored: number): number {
  if (mirrored <= SHEEN) return 0;
  const slope = scattered + mirrored - 2 * SHEEN;
  const root = Math.sqrt(slope ** 2 + 4 * SHEEN * (mirrored - SHEEN));
  return Math.min((root - slope) / (2 * SHEEN), 1);
}

function convert(finish: Finish): GLTF.IMaterialPbrMetallicRoughness {
  const { diffuseFactor = [1, 1, 1, 1], diffuseTexture, glossinessFactor = 1 } = finish;
  // Factors that multiply a map which we cannot read say little, and would make a mirror of most things.
  const isMapped = finish.specularGlossinessTexture !== undefined;
  const specular = isMapped ? [0, 0, 0] : (finish.specularFactor ?? [1, 1, 1]);
  const metallic = metalnessOf(Math.max(...diffuseFactor.slice(0, 3)), Math.max(...specular));
  const base = specular.map((mirrored, at) =>
    Math.min(diffuseFactor[at] + (metallic && Math.max(mirrored - SHEEN * (1 - metallic), 0)), 1),
  );
  return {
    baseColorFactor: [...base, diffuseFactor[3]],
    ...(diffuseTexture && { baseColorTexture: diffuseTexture }),
    metallicFactor: metallic,
    roughnessFactor: 1 - glossinessFactor * (isMapped ? 0.5 : 1),
  };
}

/** Gives each material of this older kind the nearest metal and roughness, unless the file brings its own. */
export function convertSpecularGlossiness(json: GLTF.IGLTF, warn: (message: string) => void): void {
  const isRequired = json.extensionsRequired?.includes(SPECULAR_GLOSSINESS);
  let losesMap = false;
  for (const material of json.materials ?? []) {
    const finish = material.extensions?.[SPECULAR_GLOSSINESS] as Finish | undefined;
    if (!finish || (material.pbrMetallicRoughness && !isRequired)) continue;
    material.pbrMetallicRoughness = convert(finish);
    losesMap ||= finish.specularGlossinessTexture !== undefined;
  }
  if (losesMap) warn('specular-glossiness maps are ignored. Export it as metallic-roughness.');
}
