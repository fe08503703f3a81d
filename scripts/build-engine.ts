import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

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
    // One output file a source file lets an app's bundler drop every module that it never imports.
    rolldownOptions: {
      output: { preserveModules: true, preserveModulesRoot: 'engine', entryFileNames: '[name].js' },
    },
  },
});

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
execFileSync(process.execPath, [tsc, '-p', 'engine'], { cwd: root, stdio: 'inherit' });
