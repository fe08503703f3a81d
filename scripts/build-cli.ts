import { chmodSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

await build({
  root: fileURLToPath(new URL('..', import.meta.url)),
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: { ssr: 'src/cli/covey.ts', outDir: 'dist/cli', target: 'node20' },
});

chmodSync(new URL('../dist/cli/covey.js', import.meta.url), 0o755);
