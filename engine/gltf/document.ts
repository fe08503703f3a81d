import { type Document, GLB_BUFFER, type GLTF, Logger, WebIO } from '@gltf-transform/core';
import {
  EXTMeshoptCompression,
  KHRLightsPunctual,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsUnlit,
  KHRMeshQuantization,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import type { AssetFile } from '../asset/index.ts';
import { Checker, MESHOPT, packedOf } from './check.ts';
import { openContainer } from './container.ts';
import { readUri } from './side-files.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const EXTENSIONS = [
  EXTMeshoptCompression,
  KHRLightsPunctual,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsUnlit,
  KHRMeshQuantization,
  KHRTextureTransform,
];

/** These only name an image that the browser decodes. */
const IMAGE_EXTENSIONS = ['EXT_texture_webp', 'EXT_texture_avif'];

function settleExtensions(json: GLTF.IGLTF, file: AssetFile<object>): void {
  const isRead = (name: string): boolean =>
    EXTENSIONS.some(({ EXTENSION_NAME }) => EXTENSION_NAME === name);
  const isUnknown = (name: string): boolean => !isRead(name) && !IMAGE_EXTENSIONS.includes(name);
  const { extensionsRequired: required = [], extensionsUsed: used = [] } = json;
  const refused = required.filter(isUnknown);
  if (refused.length > 0)
    throw new Error(
      `it requires ${refused.join(' and ')}, which Covey does not support. Export it without.`,
    );
  for (const name of used.filter(isUnknown)) file.warn(`${name} is not supported, and is ignored.`);
  json.extensionsRequired = required.filter(isRead);
  json.extensionsUsed = [...new Set([...used, ...required])].filter(isRead);
}

/** Drops each map that has no image we can read, and returns the images that the rest use. */
function settleMaps({ materials = [], textures = [] }: GLTF.IGLTF, checker: Checker): Set<number> {
  for (const texture of textures) {
    for (const name of IMAGE_EXTENSIONS)
      texture.source ??= (texture.extensions?.[name] as GLTF.ITexture | undefined)?.source;
  }
  const used = new Set<number>();
  for (const owner of materials.flatMap((material) => [
    material,
    material.pbrMetallicRoughness ?? {},
  ])) {
    for (const [key, info] of Object.entries(owner).filter(([name]) => name.endsWith('Texture'))) {
      const { source } = checker.find('textures', (info as GLTF.ITextureInfo | null)?.index);
      if (source === undefined) Reflect.deleteProperty(owner, key);
      else used.add(source);
    }
  }
  return used;
}

/** Reads the side files, and renames each to a key of the record that it returns. */
async function gather(
  json: GLTF.IGLTF,
  binary: Bytes | undefined,
  usedImages: Set<number>,
  file: AssetFile<object>,
): Promise<Record<string, Bytes>> {
  const resources: Record<string, Bytes> = binary ? { [GLB_BUFFER]: binary } : {};
  const usedBuffers = new Set(json.bufferViews?.map((view) => (packedOf(view) ?? view).buffer));
  const buffers = (json.buffers ?? []).map(async (buffer, at) => {
    const { uri, byteLength } = buffer;
    const bytes = !usedBuffers.has(at) ? undefined : uri ? await readUri(file, uri) : binary;
    if (usedBuffers.has(at) && (bytes?.length ?? 0) < byteLength) {
      const name = uri && !/^data:/i.test(uri) ? `'${uri}'` : `buffers[${at}]`;
      throw new Error(`${name} is cut short: it has ${bytes?.length ?? 0} of ${byteLength} bytes.`);
    }
    resources[(buffer.uri = `buffer${at}`)] = bytes ?? new Uint8Array();
  });
  const images = (json.images ?? []).map(async (image, at) => {
    if (image.bufferView !== undefined) return;
    const { uri } = image;
    if (uri && !/^data:/i.test(uri)) image.name ||= uri.replace(/^.*[\\/]/, '');
    resources[(image.uri = `image${at}`)] =
      uri && usedImages.has(at) ? await readUri(file, uri) : new Uint8Array();
  });
  await Promise.all([...buffers, ...images]);
  return resources;
}

/** Checks a file, reads what it needs, and hands it to the library. The JSON comes too, as scenes may share nodes. */
export async function readDocument(file: AssetFile<object>): Promise<[Document, GLTF.IGLTF]> {
  const [json, binary] = openContainer(file.bytes);
  settleExtensions(json, file);
  const checker = new Checker(json);
  const usedImages = settleMaps(json, checker);
  checker.checkAll();
  const resources = await gather(json, binary, usedImages, file);
  const io = new WebIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(EXTENSIONS);
  if (json.extensionsUsed?.includes(MESHOPT)) {
    const { loadDecoder } = await import('./meshopt.ts');
    io.registerDependencies({ 'meshopt.decoder': await loadDecoder() });
  }
  return [await io.readJSON({ json, resources }), json];
}
