import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const root = fileURLToPath(new URL('..', import.meta.url));

await build({
  root,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir: 'dist/engine',
    target: 'es2023',
    minify: false,
    lib: { entry: ['engine/index.ts', 'engine/headless.ts'], formats: ['es'] },
    rolldownOptions: {
      external: (id) =>
        Object.keys(manifest.dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
      // One output file a source file lets an app's bundler drop every module that it never imports.
      output: { preserveModules: true, preserveModulesRoot: 'engine', entryFileNames: '[name].js' },
    },
  },
});

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
execFileSync(process.execPath, [tsc, '-p', 'engine'], { cwd: root, stdio: 'inherit' });
