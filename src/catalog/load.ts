import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { CATEGORIES } from './categories.ts';
import { ContentError, failOn, mapOrReportAll } from './content-error.ts';
import { type Metadata, parseMetadata, SLUG } from './metadata.ts';
import { readText } from './read-text.ts';
import { extractRegions, type LineRange } from './regions.ts';

/** A .ts or .wgsl file as readers see it. */
export interface ExampleFile {
  name: string;
  /** The source without region markers, byte-order mark or carriage returns. */
  text: string;
  regions: Record<string, LineRange>;
}

export interface Example extends Metadata {
  /** `<category>/<name>`, its folder under examples/. */
  id: string;
  /** main.ts, then the rest by name. */
  files: ExampleFile[];
}

function entries(folder: string, kind: 'isFile' | 'isDirectory'): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry[kind]() && !entry.name.startsWith('.'))
    .map((entry) => entry.name)
    .sort();
}

/** Reads one example. Throws a `ContentError` if its metadata or source needs mending. */
export function loadExample(id: string, root: string = process.cwd()): Example {
  const folder = `examples/${id}`;
  const [category, name] = id.split('/');
  const metadataFile = `${folder}/example.json`;
  if (!SLUG.test(name ?? '')) {
    throw new ContentError([`${folder}: rename it with lower-case letters, digits and hyphens.`]);
  }
  if (!existsSync(path.join(root, metadataFile))) {
    throw new ContentError([
      `${metadataFile}: this file is missing. Create it as docs/adding-an-example.md shows.`,
    ]);
  }
  const metadata = parseMetadata(readText(root, metadataFile), metadataFile);
  if (metadata.category !== category) {
    throw new ContentError([
      `${metadataFile}: "category" is "${metadata.category}" but the folder is in examples/${category}. Change it or move the folder.`,
    ]);
  }

  const names = entries(path.join(root, folder), 'isFile').filter((file) =>
    /\.(ts|wgsl)$/.test(file),
  );
  if (!names.includes('main.ts')) {
    throw new ContentError([`${folder}/main.ts: this file is missing. Put the program in it.`]);
  }
  const files = mapOrReportAll(['main.ts', ...names.filter((n) => n !== 'main.ts')], (file) => ({
    name: file,
    ...extractRegions(readText(root, `${folder}/${file}`), `${folder}/${file}`),
  }));
  return { id, ...metadata, files };
}

/** Reads every example under `root`, in the site's order. Needs no thumbnails or walkthroughs. */
export function loadCatalog(root: string = process.cwd()): Example[] {
  const examples = path.join(root, 'examples');
  const categories = entries(examples, 'isDirectory');
  failOn(
    categories
      .filter((name) => existsSync(path.join(examples, name, 'main.ts')))
      .map((name) => `examples/${name}: move it into a category, as examples/<category>/${name}.`),
  );
  const ids = categories
    .flatMap((category) =>
      entries(path.join(examples, category), 'isDirectory').map((name) => `${category}/${name}`),
    )
    // Git cannot see an empty folder, so one left behind should not break the build.
    .filter((id) => entries(path.join(examples, id), 'isFile').length > 0);
  const rank = (example: Example): number =>
    CATEGORIES.findIndex(({ id }) => id === example.category);
  return mapOrReportAll(ids, (id) => loadExample(id, root)).sort(
    (a, b) => rank(a) - rank(b) || a.order - b.order,
  );
}
