import type { AstroIntegration } from 'astro';
import { offersWebContainer } from './container/setting.ts';
import { languageSourcesPlugin } from './language/sources-plugin.ts';
import { kitPlugin } from './project/kit-plugin.ts';
import { runtimePlugin } from './runtime-plugin.ts';

// The dev server would find these only when they are first imported, and then reload the page.
const LAZY_DEPENDENCIES = [
  '@codemirror/autocomplete',
  '@codemirror/commands',
  '@codemirror/lang-javascript',
  '@codemirror/language',
  '@codemirror/lint',
  '@codemirror/search',
  '@codemirror/state',
  '@codemirror/view',
  '@lezer/highlight',
  '@webcontainer/api',
  '@xterm/addon-fit',
  '@xterm/xterm',
  'diff',
  'es-module-lexer/minimal',
  'fflate',
  'sucrase',
];

/** Builds the engine and the frame's script for the in-page runner. */
export function playground(): AstroIntegration {
  return {
    name: 'covey:playground',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({
          vite: {
            plugins: [runtimePlugin(), kitPlugin(), languageSourcesPlugin()],
            optimizeDeps: { include: LAZY_DEPENDENCIES },
            define: { 'import.meta.env.OFFERS_WEBCONTAINER': offersWebContainer() },
          },
        });
      },
    },
  };
}
