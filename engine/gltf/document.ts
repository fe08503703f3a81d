import { type Document, type GLTF, Logger, WebIO } from '@gltf-transform/core';
import type { AssetFile } from '../asset/index.ts';
import { checkData, MESHOPT } from './check-data.ts';
import { checkLinks } from './check-links.ts';
import { checkNumbers } from './check-numbers.ts';
import { openContainer } from './container.ts';
import { EXTENSIONS, settleExtensions } from './extensions.ts';
import { find } from './lookup.ts';
import { gather } from './side-files.ts';

/** Drops each map that has no image we can read, and returns the images that the rest use. */
function settleMaps(json: GLTF.IGLTF): Set<number> {
  const used = new Set<number>();
  const owners = json.materials?.flatMap((material) => [
    material,
    material.pbrMetallicRoughness ?? {},
  ]);
  for (const owner of owners ?? []) {
    for (const [key, info] of Object.entries(owner).filter(([name]) => name.endsWith('Texture'))) {
      const { source } = find(json, 'textures', (info as GLTF.ITextureInfo | null)?.index);
      if (source === undefined) Reflect.deleteProperty(owner, key);
      else used.add(source);
    }
  }
  return used;
}

/** Checks a file, reads what it needs, and hands it to the library. Each scene's roots are only in the JSON. */
export async function readDocument(file: AssetFile<object>): Promise<[Document, GLTF.IGLTF]> {
  const [json, binary] = openContainer(file.bytes);
  settleExtensions(json, (message) => file.warn(message));
  const usedImages = settleMaps(json);
  checkData(json);
  checkLinks(json);
  checkNumbers(json);
  const resources = await gather(json, binary, usedImages, file);
  const io = new WebIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(EXTENSIONS);
  if (json.extensionsUsed?.includes(MESHOPT)) {
    const { loadDecoder } = await import('./meshopt.ts');
    io.registerDependencies({ 'meshopt.decoder': await loadDecoder() });
  }
  // The library would take a node from its parent if a scene lists it, and its lights need `nodes`.
  const scenes = json.scenes?.map((scene) => ({ ...scene, nodes: [] }));
  return [await io.readJSON({ json: { nodes: [], ...json, scenes }, resources }), json];
}
