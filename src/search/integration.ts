import { globSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import * as pagefind from 'pagefind';
import sirv from 'sirv';

function succeeded<Result extends { errors: string[] }>(result: Result): Result {
  if (result.errors.length > 0) throw new Error(`Pagefind failed: ${result.errors.join('; ')}`);
  return result;
}

/** Indexes the built pages. The dev server has none, so it serves the last build's index. */
export function search(): AstroIntegration {
  let bundle: string;
  return {
    name: 'covey:search',
    hooks: {
      'astro:config:done': ({ config }) => {
        bundle = fileURLToPath(new URL('pagefind', config.outDir));
      },
      'astro:server:setup': ({ server }) => {
        server.middlewares.use('/pagefind', sirv(bundle, { dev: true }));
      },
      'astro:build:done': async ({ dir }) => {
        try {
          const { index } = succeeded(await pagefind.createIndex());
          if (!index) throw new Error('Pagefind made no index.');
          succeeded(await index.addDirectory({ path: fileURLToPath(dir) }));
          succeeded(await index.writeFiles({ outputPath: bundle }));
          // The dialog is our own, so Pagefind's ready-made interfaces need not ship.
          for (const file of globSync('pagefind-{*ui,highlight}.*', { cwd: bundle })) {
            rmSync(path.join(bundle, file));
          }
        } finally {
          await pagefind.close();
        }
      },
    },
  };
}
