import type { DirectoryNode, FileSystemTree } from '@webcontainer/api';
import type { ProjectTree } from '../project/tree.ts';
import type { Container } from './service.ts';

const MANIFEST = 'package.json';

function nest(tree: ProjectTree): FileSystemTree {
  const root: FileSystemTree = {};
  for (const [path, contents] of tree) {
    const names = path.split('/');
    let folder = root;
    for (const name of names.slice(0, -1)) {
      folder = ((folder[name] ??= { directory: {} }) as DirectoryNode).directory;
    }
    folder[names[names.length - 1]] = { file: { contents } };
  }
  return root;
}

/** The project's folder in the container. Only what the page has changed is ever written again. */
export class Folder {
  readonly #container: Container;
  #written: ProjectTree | undefined;

  constructor(container: Container) {
    this.#container = container;
  }

  /** package.json, if it is not as the page wrote it. Once npm has changed it, it is the reader's. */
  async readersManifest(): Promise<string | undefined> {
    const manifest = await this.#container.fs.readFile(MANIFEST, 'utf-8');
    return manifest === this.#written?.get(MANIFEST) ? undefined : manifest;
  }

  async write(tree: ProjectTree): Promise<void> {
    const { fs } = this.#container;
    const written = this.#written;
    if (!written) {
      await this.#container.mount(nest(tree));
      this.#written = new Map(tree);
      return;
    }

    // Assets go first and removals last, so that the page never reloads to find a file missing.
    const changed = [...tree].filter(([path, content]) => written.get(path) !== content);
    const isSource = ([path]: [string, unknown]): number => Number(path.startsWith('src/'));
    for (const [path, content] of changed.sort((a, b) => isSource(a) - isSource(b))) {
      if (path === MANIFEST && (await this.readersManifest())) continue;
      if (path.includes('/')) await fs.mkdir(path.replace(/\/[^/]*$/, ''), { recursive: true });
      await fs.writeFile(path, content);
      written.set(path, content);
    }
    for (const path of written.keys()) {
      if (tree.has(path)) continue;
      await fs.rm(path, { force: true });
      written.delete(path);
    }
  }
}
