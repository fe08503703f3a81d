import { defineConfig } from 'vite';

// These make the page cross-origin isolated, which lets systems share memory between threads.
const headers = {
  // HEADERS
};

export default defineConfig({
  // The build works under any path.
  base: './',
  // A missing asset is a 404, not a copy of the page.
  appType: 'mpa',
  server: { headers },
  preview: { headers },
  // The dev server would otherwise send the engine as hundreds of files.
  optimizeDeps: { include: ['covey', 'covey/ecs'] },
  build: { target: 'es2023', assetsDir: 'scripts', chunkSizeWarningLimit: 1000 },
});
