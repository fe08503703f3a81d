import type { AstroIntegration } from 'astro';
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
          vite: { plugins: [runtimePlugin()], optimizeDeps: { include: LAZY_DEPENDENCIES } },
        });
      },
    },
  };
}
