import type { GLTF } from '@gltf-transform/core';
import type { AssetFile } from '../asset/index.ts';
import { packedOf } from './check-data.ts';
import { checkUnpackedSize } from './limits.ts';
import { damaged } from './lookup.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const isData = (uri: string): boolean => /^data:/i.test(uri);
const lastStep = (path: string): string => path.replace(/^.*[\\/]/s, '');

/** Makes each escape one character. */
function unescapedBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** A stray `%` stays, and escapes that are not UTF-8 are Latin-1. */
function unescaped(uri: string): string {
  return uri.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return unescapedBytes(run);
    }
  });
}

/** The names that a URI may mean, the likeliest first. Exporters escape too little or too much, and systems spell accents in two ways. */
function namesFor(uri: string): Set<string> {
  if (/^https?:/i.test(uri)) return new Set([uri]);
  const plain = unescaped(uri);
  const names = [plain, uri, plain.normalize('NFC'), plain.normalize('NFD')];
  // A path on the author's own disk can only be looked for beside the file.
  if (/^([a-z]:[\\/]|file:|\\\\)/i.test(plain)) return new Set(names.map(lastStep));
  if (plain.startsWith('/')) names.push(...names.map(lastStep));
  return new Set([...names, unescaped(uri.replace(/(?<=.)[?#].*/, ''))]);
}

function decodeDataUri(uri: string): Bytes {
  const comma = uri.indexOf(',');
  const body = unescapedBytes(uri.slice(comma + 1));
  let text: string;
  try {
    text = /;base64$/i.test(uri.slice(0, comma)) ? atob(body) : body;
  } catch {
    throw damaged('a data URI is not valid base64');
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

async function readUri(file: AssetFile<object>, uri: string): Promise<Bytes> {
  if (isData(uri)) return decodeDataUri(uri);
  const failures: unknown[] = [];
  for (const name of namesFor(uri)) {
    try {
      return await file.read(name);
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}

/** Reads the buffers and images that are used, and renames each to a key of the record that it returns. */
export async function gather(
  json: GLTF.IGLTF,
  binary: Bytes | undefined,
  usedImages: ReadonlySet<number>,
  file: AssetFile<object>,
): Promise<Record<string, Bytes>> {
  const reads = new Map<string, Promise<Bytes>>();
  let total = 0;
  const read = async (uri: string): Promise<Bytes> => {
    const reading = reads.get(uri) ?? readUri(file, uri);
    reads.set(uri, reading);
    const bytes = await reading;
    checkUnpackedSize((total += bytes.length));
    return bytes;
  };
  const resources: Record<string, Bytes> = {};
  const usedBuffers = new Set(json.bufferViews?.map((view) => (packedOf(view) ?? view).buffer));
  const buffers = (json.buffers ?? []).map(async (buffer, at) => {
    const { uri, byteLength } = buffer;
    const bytes = !usedBuffers.has(at) ? undefined : uri ? await read(uri) : binary;
    if (usedBuffers.has(at) && (bytes?.length ?? 0) < byteLength) {
      const name = uri && !isData(uri) ? `'${uri}'` : `buffers[${at}]`;
      throw new Error(`${name} is cut short: it has ${bytes?.length ?? 0} of ${byteLength} bytes.`);
    }
    resources[(buffer.uri = `buffer${at}`)] = bytes ?? new Uint8Array();
  });
  const images = (json.images ?? []).map(async (image, at) => {
    if (image.bufferView !== undefined) return void delete image.uri;
    const { uri } = image;
    if (uri && !isData(uri)) image.name ||= lastStep(unescaped(uri));
    resources[(image.uri = `image${at}`)] =
      uri && usedImages.has(at) ? await read(uri) : new Uint8Array();
  });
  await Promise.all([...buffers, ...images]);
  return resources;
}
