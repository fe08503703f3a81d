import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import type { RenderBuiltAssetUrl } from 'vite';
import { failOn } from '../catalog/content-error.ts';
import { deadLinks } from './dead-links.ts';
import { makeUrlsRelative } from './relative-urls.ts';

const renderBuiltUrl: RenderBuiltAssetUrl = (file, { hostType }) =>
  // Vite ignores `relative` in a server build, which is where Astro makes the CSS, all in _astro/.
  hostType === 'css' ? `../${file}` : { relative: true };

/**
 * Fails the build on a dead internal link. Then makes every address relative, so that one build
 * works under any path of any static host.
 */
export function links(): AstroIntegration {
  let root: string;
  return {
    name: 'covey:links',
    hooks: {
      'astro:config:setup': ({ config, updateConfig }) => {
        root = fileURLToPath(config.root);
        updateConfig({
          // An inlined stylesheet's relative font addresses would be wrong for the page.
          build: { inlineStylesheets: 'never' },
          vite: { experimental: { renderBuiltUrl } },
        });
      },
      'astro:build:done': ({ dir }) => {
        const site = fileURLToPath(dir);
        const pages = readdirSync(site, { recursive: true, encoding: 'utf8' })
          .filter((file) => file.endsWith('.html'))
          .map((file) => file.replaceAll(path.sep, '/'));
        failOn(deadLinks(site, pages, root));
        for (const page of pages) {
          // Hosts serve the 404 page at any depth, so it finds the root by itself.
          if (page === '404.html') continue;
          const file = path.join(site, page);
          writeFileSync(file, makeUrlsRelative(readFileSync(file, 'utf8'), page));
        }
      },
    },
  };
}
