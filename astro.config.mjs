import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import { links } from './src/links/integration.ts';

export default defineConfig({
  outDir: 'dist/site',
  devToolbar: { enabled: false },
  integrations: [mdx(), links()],
});
