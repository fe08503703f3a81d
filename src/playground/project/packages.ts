import { transform } from 'sucrase';
import { packageName } from '../compiler/package-name.ts';
import { findSpecifiers } from '../compiler/specifiers.ts';
import type { SourceFile } from '../program.ts';

/** Version ranges by name, as in package.json. */
export interface Packages {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

async function specifiersOf(text: string): Promise<string[]> {
  try {
    const { code } = transform(text, { transforms: ['typescript'], keepUnusedImports: true });
    // These are stripped with the types, but the type check needs their packages.
    const ofTypes = text.matchAll(/^(?:import|export) type [^;'"=]+ from ['"](.+?)['"]/gm);
    return [
      ...(await findSpecifiers(code)).map(({ name }) => name),
      ...[...ofTypes].map(([, name]) => name),
    ];
  } catch {
    // A file that is half written still has its imports at the top.
    const imports = text.matchAll(/^(?:import|(?:import|export|\}).* from) ['"](.+?)['"]/gm);
    return [...imports].map(([, name]) => name);
  }
}

/** The npm packages that a program imports, apart from the engine. */
export async function importedPackages(files: readonly SourceFile[]): Promise<string[]> {
  const scripts = files.filter(({ name }) => name.endsWith('.ts'));
  const specifiers = await Promise.all(scripts.map(({ text }) => specifiersOf(text)));
  const names = specifiers.flat().flatMap((specifier) => packageName(specifier) ?? []);
  const isOwn = (name: string): boolean =>
    scripts.some((file) => file.name === name.replace(/(\.js)?$/, '.ts'));
  return [...new Set(names)].filter((name) => !isOwn(name)).sort();
}
