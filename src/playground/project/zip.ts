import { strToU8, zipSync } from 'fflate';
import type { ProjectTree } from './tree.ts';

/** Everything goes in one `folder`, so that unpacking never scatters files. */
export function zipProject(tree: ProjectTree, folder: string): Uint8Array<ArrayBuffer> {
  const entries = [...tree].map(([path, content]) => [
    `${folder}/${path}`,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}
