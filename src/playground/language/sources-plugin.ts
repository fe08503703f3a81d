import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { minify, type Plugin } from 'vite';
import { builtEngine } from '../built-engine.ts';
import { gatherDeclarations, readInstalled } from './declarations.ts';

const ID = 'virtual:language-sources';
const DEV_FOLDER = '/@covey/';

/** The package's own file, as a module. It is minified once a version, and never bundled. */
async function compiler(cacheFolder: string): Promise<string> {
  const { version } = JSON.parse(readInstalled('typescript/package.json'));
  const cached = path.join(cacheFolder, `typescript-${version}.min.js`);
  return readFile(cached, 'utf8').catch(async () => {
    const source = readInstalled('typescript/lib/typescript.js');
    const licence = source.slice(0, source.indexOf('*/') + 2);
    const { code } = await minify('typescript.js', `${source}\nexport default ts;`, {
      compress: false,
    });
    const text = `${licence}\n${code}`;
    // Another build may be reading the cache, and must not find half a file.
    await mkdir(cacheFolder, { recursive: true });
    await writeFile(`${cached}.${process.pid}`, text);
    await rename(`${cached}.${process.pid}`, cached);
    return text;
  });
}

const SOURCES = [
  { variable: 'compilerUrl', name: 'typescript.js', type: 'text/javascript', make: compiler },
  {
    variable: 'declarationsUrl',
    name: 'declarations.json',
    type: 'application/json',
    make: async (): Promise<string> => JSON.stringify(gatherDeclarations(await builtEngine())),
  },
];

/** Adds the two files that the language service downloads to the site, and gives their addresses. */
export function languageSourcesPlugin(): Plugin {
  return {
    name: 'covey:language-sources',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),

    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const { mode, config } = this.environment;
      const lines = SOURCES.map(async ({ variable, name, make }) => {
        if (mode === 'dev') return `export const ${variable} = '${DEV_FOLDER}${name}';`;
        const file = this.emitFile({ type: 'asset', name, source: await make(config.cacheDir) });
        return `export const ${variable} = import.meta.ROLLUP_FILE_URL_${file};`;
      });
      return (await Promise.all(lines)).join('\n');
    },

    configureServer({ middlewares, config }) {
      for (const { name, type, make } of SOURCES) {
        middlewares.use(DEV_FOLDER + name, (_, response, fail) => {
          make(config.cacheDir).then(
            (text) => response.setHeader('Content-Type', type).end(text),
            fail,
          );
        });
      }
    },
  };
}
