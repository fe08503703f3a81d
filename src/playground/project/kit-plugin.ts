import type { Plugin } from 'vite';
import { makeKit } from './make-kit.ts';

const ID = 'virtual:project-kit';
const DEV_URL = '/@covey/project-kit.json';

/** Provides the kit's address. It is data, not a module, so a failed download can be tried again. */
export function kitPlugin(): Plugin {
  return {
    name: 'covey:project-kit',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),

    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      if (this.environment.mode === 'dev') return `export const kitUrl = '${DEV_URL}';`;
      const source = JSON.stringify(await makeKit());
      const file = this.emitFile({ type: 'asset', name: 'project-kit.json', source });
      return `export const kitUrl = import.meta.ROLLUP_FILE_URL_${file};`;
    },

    configureServer({ middlewares }) {
      middlewares.use(DEV_URL, (_, response, fail) => {
        makeKit().then((kit) => response.end(JSON.stringify(kit)), fail);
      });
    },
  };
}
