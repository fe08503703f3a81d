import type { Extension, GLTF } from '@gltf-transform/core';
import {
  EXTMeshoptCompression,
  KHRLightsPunctual,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsUnlit,
  KHRMeshQuantization,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import { MESHOPT, packedOf } from './check-data.ts';
import { convertSpecularGlossiness, SPECULAR_GLOSSINESS } from './specular-glossiness.ts';

/** It adds only a filter and a newer encoding, and the one decoder reads both. */
const NEWER_MESHOPT = 'KHR_meshopt_compression';

/** These only name an image that the browser decodes. */
const IMAGE_EXTENSIONS = ['EXT_texture_webp', 'EXT_texture_avif'];

/** Those that the library reads for us. */
export const EXTENSIONS: (typeof Extension)[] = [
  EXTMeshoptCompression,
  KHRLightsPunctual,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsUnlit,
  KHRMeshQuantization,
  KHRTextureTransform,
];

/** Refuses or warns of those that we lack, and rewrites the JSON to use only {@link EXTENSIONS}. */
export function settleExtensions(json: GLTF.IGLTF, warn: (message: string) => void): void {
  const read = EXTENSIONS.map(({ EXTENSION_NAME }) => EXTENSION_NAME);
  const known = [...read, ...IMAGE_EXTENSIONS, NEWER_MESHOPT, SPECULAR_GLOSSINESS];
  const unknownOf = (names: string[] = []): string[] =>
    names.filter((name) => !known.includes(name));
  const refused = unknownOf(json.extensionsRequired).join(' and ');
  if (refused)
    throw new Error(`it requires ${refused}, which Covey does not support. Export it without.`);
  for (const name of unknownOf(json.extensionsUsed))
    warn(`${name} is not supported, and is ignored.`);

  convertSpecularGlossiness(json, warn);
  for (const texture of json.textures ?? []) {
    for (const name of IMAGE_EXTENSIONS)
      texture.source ??= (texture.extensions?.[name] as GLTF.ITexture | undefined)?.source;
  }
  for (const { extensions } of json.bufferViews ?? [])
    if (extensions) extensions[MESHOPT] ??= extensions[NEWER_MESHOPT];
  // The library passes over an extension that a file uses but forgets to list.
  const isPacked = json.bufferViews?.some(packedOf);
  json.extensionsUsed = json.extensionsRequired = read.filter(
    (name) => name !== MESHOPT || isPacked,
  );
}
