import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { KitAsset } from './kit.ts';
import { spelledPaths } from './named-assets.ts';

export const CREDITS = 'CREDITS.md';
const LICENCE_SUFFIX = '-licence.txt';

/** The part of a file that could name another: a GLB's JSON, or the whole of a text. */
function textOf(bytes: Buffer): string {
  if (bytes.toString('latin1', 0, 4) === 'glTF') {
    return bytes.toString('utf8', 20, 20 + bytes.readUInt32LE(12));
  }
  return bytes.includes(0) ? '' : bytes.toString();
}

/** Lists the assets in `folder`, with what each needs. */
export function indexAssets(folder: string): Record<string, KitAsset> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ parentPath, name }) => path.relative(folder, path.join(parentPath, name)))
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => file !== CREDITS)
    .sort();

  const describe = (file: string): KitAsset => {
    const bytes = readFileSync(path.join(folder, file));
    // A side file's path starts from the file's own folder, or from one above it.
    const folders = file.split('/').slice(0, -1).join('/ ');
    const named = spelledPaths(`${folders}/ ${textOf(bytes)}`, paths);
    const licence = file.replace(/\.[^./]*$/, '') + LICENCE_SUFFIX;
    const needs = paths.filter((other) => other === licence || named.includes(other));
    return { size: bytes.length, needs: needs.filter((other) => other !== file) };
  };
  return Object.fromEntries(paths.map((file) => [file, describe(file)]));
}
