import type { SourceFile } from '../program.ts';
import type { Kit } from './kit.ts';
import { namedAssets } from './named-assets.ts';
import { importedPackages, type Packages } from './packages.ts';
import type { Supplies } from './supplies.ts';

/** A project's files, by their path from its root. */
export type ProjectTree = Map<string, string | Uint8Array>;

export interface Program {
  /** The playground's, such as `2d/sprite`. */
  id: string;
  files: readonly SourceFile[];
  /** Packages that the reader has installed. Their versions are kept. */
  installed?: Packages;
}

/** Fit for a folder and for an npm package. */
export function projectName(id: string): string {
  return `covey-${id.toLowerCase().replace(/[^a-z\d]+/g, '-')}`;
}

async function manifest({ id, files, installed }: Program, kit: Kit): Promise<string> {
  const devDependencies = { ...kit.tools, ...installed?.devDependencies };
  const imported = (await importedPackages(files)).filter(
    (name) => !Object.hasOwn(devDependencies, name),
  );
  const json = {
    name: projectName(id),
    private: true,
    type: 'module',
    engines: { node: '^20.19.0 || >=22.12.0' },
    scripts: { dev: 'vite', build: 'tsc && vite build', preview: 'vite preview' },
    dependencies: {
      ...Object.fromEntries(imported.map((name) => [name, 'latest'])),
      ...installed?.dependencies,
      covey: 'file:vendor/covey',
    },
    devDependencies,
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** A Vite and TypeScript project that runs `program`. It rejects if any file cannot be had. */
export async function projectTree(
  program: Program,
  supplies: Pick<Supplies, 'kit' | 'asset'>,
): Promise<ProjectTree> {
  const kit = await supplies.kit();
  const tree: ProjectTree = new Map([['package.json', await manifest(program, kit)]]);
  for (const [path, text] of Object.entries(kit.template)) {
    tree.set(path, text.replaceAll('PROJECT_NAME', projectName(program.id)));
  }
  for (const { name, text } of program.files) {
    // A name may have come from a link, and must not lead out of the folder.
    if (/[/\\:]|^\.*$/.test(name)) throw new Error(`A project cannot have a file named "${name}".`);
    tree.set(`src/${name}`, text);
  }

  const paths = namedAssets(program.files, kit.assets);
  const assets = await Promise.all(paths.map((path) => supplies.asset(path)));
  paths.forEach((path, i) => tree.set(`public/assets/${path}`, assets[i]));
  if (paths.length > 0) {
    tree.set('public/assets/CREDITS.md', kit.credits).set('public/assets/LICENSE', kit.licence);
  }

  for (const [path, text] of Object.entries(kit.engine)) tree.set(`vendor/covey/${path}`, text);
  return tree;
}
