import type { GLTF } from '@gltf-transform/core';
import { parseJson } from '../asset/index.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const [GLB, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

function cutShort(length: number, needed: number): Error {
  return new Error(
    `it is cut short: it has ${length} of ${needed} bytes. Export or download it again.`,
  );
}

function chunksOf(bytes: Bytes, view: DataView): Map<number, Bytes> {
  if (bytes.length < 20) throw cutShort(bytes.length, 20);
  const [version, length] = [view.getUint32(4, true), view.getUint32(8, true)];
  if (version !== 2) throw new Error(`it is glTF ${version}. Export it as glTF 2.0.`);
  if (bytes.length < length) throw cutShort(bytes.length, length);
  const chunks = new Map<number, Bytes>();
  for (let at = 12; at + 8 <= length;) {
    const [end, type] = [at + 8 + view.getUint32(at, true), view.getUint32(at + 4, true)];
    if (end > length) throw cutShort(length, end);
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(at + 8, end));
    at = end;
  }
  return chunks;
}

/** A file's JSON, and for a .glb its binary chunk. The content decides which it is, not the name. */
export function openContainer(bytes: Bytes): [json: GLTF.IGLTF, binary: Bytes | undefined] {
  if (bytes.length === 0) throw new Error('it is empty.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks =
    bytes.length >= 4 && view.getUint32(0, true) === GLB ? chunksOf(bytes, view) : undefined;
  let text = chunks ? (chunks.get(JSON_CHUNK) ?? bytes.subarray(0, 0)) : bytes;
  // Some exporters pad the chunk with zeros in place of spaces.
  if (chunks) text = text.subarray(0, text.findLastIndex(Boolean) + 1);
  const json = parseJson(text) as GLTF.IGLTF | null;
  const version = json?.asset?.version;
  if (!json || typeof version !== 'string')
    throw new Error('it is not glTF: it has no asset.version.');
  const needed = version.startsWith('2.') ? (json.asset.minVersion ?? '2.0') : version;
  if (needed !== '2.0') throw new Error(`it is glTF ${needed}. Export it as glTF 2.0.`);
  json.asset.version = '2.0';
  return [json, chunks?.get(BINARY_CHUNK)];
}
