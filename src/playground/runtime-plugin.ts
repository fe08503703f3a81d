import { fileURLToPath } from 'node:url';
import { build, type LibraryOptions, normalizePath, type Plugin, type Rolldown } from 'vite';
import { renameSpecifiers } from './compiler/specifiers.ts';

const ID = 'virtual:playground-runtime';
const RESOLVED_ID = `\0${ID}`;
const root = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles in memory. Names are kept, because readers see them in errors and logged values. */
export async function bundle(
  lib: LibraryOptions,
  plugins: Plugin[] = [],
): Promise<Rolldown.OutputChunk[]> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins,
    build: {
      write: false,
      target: 'es2023',
      lib,
      rolldownOptions: {
        output: {
          entryFileNames: '[name].js',
          keepNames: true,
          comments: false,
          minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
        },
      },
    },
  })) as Rolldown.RolldownOutput[];
  return output.filter((file) => file.type === 'chunk');
}

const engineModuleName = (file: string): string =>
  file === 'index.js' ? 'covey' : `covey/${file.replace(/\.js$/, '')}`;

/**
 * Provides the engine and the frame's script as text. The frame's origin is opaque, so it could
 * fetch them itself only from a host that sends CORS headers.
 */
export function runtimePlugin(): Plugin {
  const sources = ['engine', 'src/playground'].map((folder) => normalizePath(`${root}${folder}/`));
  return {
    name: 'covey:playground-runtime',
    resolveId: (id) => (id === ID ? RESOLVED_ID : undefined),

    async load(id) {
      if (id !== RESOLVED_ID) return undefined;
      const entry = { index: 'engine/index.ts', ecs: 'engine/headless.ts' };
      const engine: Record<string, string> = {};
      const chunks = await bundle({ entry, formats: ['es'] });
      const names = chunks.find(({ fileName }) => fileName === 'index.js')?.exports;
      for (const { fileName, code } of chunks) {
        engine[engineModuleName(fileName)] = await renameSpecifiers(code, (name) =>
          name.startsWith('./') ? engineModuleName(name.slice(2)) : name,
        );
      }
      const frameEntry = 'src/playground/frame/main.ts';
      const [frame] = await bundle({ entry: frameEntry, formats: ['iife'], name: 'frame' });
      return `export const engine = ${JSON.stringify(engine)};
        export const engineExports = ${JSON.stringify(names)};
        export const frameScript = ${JSON.stringify(frame.code)};`;
    },

    // These sources are bundled apart, so the dev server's own graph does not know them.
    hotUpdate({ file }) {
      const { moduleGraph, hot } = this.environment;
      const runtime = moduleGraph.getModuleById(RESOLVED_ID);
      if (!runtime || !sources.some((folder) => file.startsWith(folder))) return;
      moduleGraph.invalidateModule(runtime);
      hot.send({ type: 'full-reload' });
    },
  };
}
