import type { Rolldown } from 'vite';
import { findSpecifiers } from './compiler/specifiers.ts';
import { LAZY_IMPORT, type LazyModule, placeholderOf } from './frame/protocol.ts';

type Chunk = Pick<Rolldown.OutputChunk, 'fileName' | 'code' | 'isEntry' | 'imports'>;

/** The engine's chunks, by their names in the frame. */
export interface EngineModules {
  /** What every program gets. */
  eager: Record<string, string>;
  /** What only an `import()` reaches. */
  lazy: Record<string, LazyModule>;
}

const nameOf = (file: string): string =>
  file === 'index.js' ? 'covey' : `covey/${file.replace(/\.js$/, '')}`;

/** Sorts a bundle's chunks, and rewrites their imports for the frame. */
export async function engineModules(chunks: readonly Chunk[]): Promise<EngineModules> {
  const byFile = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const reachedFrom = (files: string[]): Set<string> => {
    const reached = new Set(files);
    for (const file of reached) byFile.get(file)?.imports.forEach((next) => reached.add(next));
    return reached;
  };
  const eagerFiles = reachedFrom(chunks.filter((c) => c.isEntry).map((c) => c.fileName));
  const isLazy = (file: string): boolean => byFile.has(file) && !eagerFiles.has(file);

  const modules: EngineModules = { eager: {}, lazy: {} };
  for (const { fileName, code, imports } of chunks) {
    const text = await rewriteImports(code, isLazy);
    if (!isLazy(fileName)) {
      modules.eager[nameOf(fileName)] = text;
    } else if (reachedFrom(imports).has(fileName)) {
      // A blob's address exists only once its text is final, so two cannot name each other.
      throw new Error(`The lazy engine chunk ${fileName} is in an import cycle. Break the cycle.`);
    } else {
      modules.lazy[nameOf(fileName)] = { code: text, imports: imports.filter(isLazy).map(nameOf) };
    }
  }
  return modules;
}

async function rewriteImports(code: string, isLazy: (file: string) => boolean): Promise<string> {
  return (await findSpecifiers(code)).reduceRight((text, { name, start, end, call }) => {
    if (!name.startsWith('./')) return text;
    const file = name.slice(2);
    let [before, renamed] = [text.slice(0, start), nameOf(file)];
    if (isLazy(file)) {
      if (call === undefined) renamed = placeholderOf(renamed);
      else before = before.slice(0, call) + before.slice(call).replace('import', LAZY_IMPORT);
    }
    return before + renamed + text.slice(end);
  }, code);
}
