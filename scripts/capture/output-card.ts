import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

const FONT = '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2';
const MAX_LINES = 12;
const MAX_COLUMNS = 64;

/** Replaces the page with a terminal window that shows the end of `output`. */
export async function renderOutputCard(page: Page, output: string): Promise<void> {
  const lines = output.trimEnd().split('\n').slice(-MAX_LINES);
  const columns = Math.min(MAX_COLUMNS, Math.max(...lines.map((line) => line.length)) + 2);
  // In hundredths of the width. A character is 0.6 em wide and a line 1.45 em high.
  const size = Math.min(7, 74 / (columns * 0.6), 38 / (lines.length * 1.45));
  // The backdrop's hue follows from the text, so that console examples can be told apart.
  const hue = [...output].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  const font = readFileSync(new URL(import.meta.resolve(FONT))).toString('base64');

  await page.setContent(`<style>
    @font-face { font-family: Mono; font-weight: 100 800; src: url(data:font/woff2;base64,${font}) }
    body {
      display: grid; place-items: center; height: 100vh; margin: 0;
      background: linear-gradient(135deg in oklch, oklch(0.78 0.13 ${hue}), oklch(0.55 0.17 ${hue + 70}));
    }
    main {
      width: 84vw; overflow: hidden; border: 0.15vw solid #ffffff22; border-radius: 2vw;
      background: #14161b; box-shadow: 0 2.5vw 6vw #0008;
    }
    header { display: flex; gap: 1vw; padding: 1.9vw 2.2vw; background: #ffffff0a }
    i { width: 1.4vw; height: 1.4vw; border-radius: 50%; background: #ffffff2a }
    pre {
      min-height: 24vw; margin: 3vw 5vw 3.5vw; overflow: hidden; align-content: center;
      color: #e7e6e3; font: 500 ${size}vw/1.45 Mono, monospace; font-variant-ligatures: none;
    }
    pre::after {
      content: ''; display: inline-block; width: 0.55em; height: 1.1em; margin-left: 0.3em;
      background: #f5a172; vertical-align: -0.2em;
    }
  </style><main><header><i></i><i></i><i></i></header><pre></pre></main>`);
  await page.locator('pre').evaluate(async (pre, text) => {
    pre.textContent = text;
    await document.fonts.load('1em Mono');
  }, lines.join('\n'));
}
