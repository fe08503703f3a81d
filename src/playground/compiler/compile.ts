import { transform } from 'sucrase';
import { type Failure, lineAt, OWN_PREFIX, type SourceFile } from '../program.ts';
import { packageName } from './package-name.ts';
import { findSpecifiers, renameSpecifiers } from './specifiers.ts';

const ENGINE_ENTRIES = ['covey', 'covey/ecs'];
const PROJECT_TOOLS = import.meta.env.OFFERS_WEBCONTAINER
  ? 'Open as project or Download'
  : 'Download';

/** JavaScript modules by their name in the import map, or why there are none. */
export type Compiled = { modules: Record<string, string> } | { failure: Failure };

class SourceError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

function stripTypes(text: string, keepUnusedImports: boolean): string {
  try {
    const options = { disableESTransforms: true, keepUnusedImports };
    return transform(text, { transforms: ['typescript'], ...options }).code;
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    throw new SourceError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, loc?.line ?? 1);
  }
}

const importNameOf = ({ name }: SourceFile): string =>
  name.endsWith('.wgsl') ? `./${name}?raw` : `./${name}`;

function resolve(name: string, files: readonly SourceFile[]): string | undefined {
  if (ENGINE_ENTRIES.includes(name)) return name;
  const spellings = [name, `${name}.ts`, name.replace(/\.js$/, '.ts')];
  const file = files.find((candidate) => spellings.includes(importNameOf(candidate)));
  return file && OWN_PREFIX + file.name;
}

async function compileFile(file: SourceFile, files: readonly SourceFile[]): Promise<string> {
  if (file.name.endsWith('.wgsl')) return `export default ${JSON.stringify(file.text)};`;

  // An unused import is dropped, since it may be a type, but its module should still exist.
  const withEveryImport = stripTypes(file.text, true);
  for (const { name, start } of await findSpecifiers(withEveryImport)) {
    if (resolve(name, files)) continue;
    const known = [...ENGINE_ENTRIES, ...files.filter((f) => f !== file).map(importNameOf)];
    const hint = packageName(name) ? ` An npm package needs a project: use ${PROJECT_TOOLS}.` : '';
    throw new SourceError(
      `Cannot find the module '${name}'. This file can import '${known.join("', '")}'.${hint}`,
      lineAt(withEveryImport, start),
    );
  }
  return renameSpecifiers(stripTypes(file.text, false), (name) => resolve(name, files) ?? name);
}

/** Strips types and resolves imports. Every line keeps its number, so no source map is needed. */
export async function compile(files: readonly SourceFile[]): Promise<Compiled> {
  const modules: Record<string, string> = {};
  for (const file of files) {
    try {
      modules[OWN_PREFIX + file.name] = await compileFile(file, files);
    } catch (error) {
      const location = { file: file.name, line: error instanceof SourceError ? error.line : 1 };
      return { failure: { kind: 'error', text: (error as Error).message, location } };
    }
  }
  return { modules };
}
