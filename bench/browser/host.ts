import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { build, type Rolldown } from 'vite';
import { launchOptions } from '../../scripts/chromium.ts';
import { ISOLATION_HEADERS } from '../../src/cli/isolation-headers.ts';
import type { Measurement, Suite } from '../suite.ts';

/** The canvas is small, because the GPU is software. */
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
  <canvas width="160" height="120" style="width: 160px; height: 120px"></canvas>
  <script type="module" src="page.js"></script>`;

/** A Chromium that gives each measurement a fresh page. */
export interface BrowserHost {
  readonly name: string;
  measure(suite: Suite, contender: string): Promise<Measurement>;
  close(): Promise<void>;
}

/** A production build, as an app would ship. Gives each script's code by its path. */
async function bundlePage(): Promise<Map<string, string>> {
  const { output } = (await build({
    root: fileURLToPath(new URL('../..', import.meta.url)),
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: {
      write: false,
      target: 'es2023',
      rolldownOptions: { input: 'bench/browser/page.ts', output: { entryFileNames: 'page.js' } },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  return new Map(chunks.map(({ fileName, code }) => [`/${fileName}`, code]));
}

export async function openBrowser(): Promise<BrowserHost> {
  const scripts = await bundlePage();
  const browser = await chromium.launch(launchOptions({ webgpu: true }));
  const assets = sirv(fileURLToPath(new URL('../../public', import.meta.url)));
  const server = createServer((request, response) => {
    const { url = '' } = request;
    // Without isolation the page's clock is rounded to a tenth of a millisecond.
    response.setHeaders(new Headers(ISOLATION_HEADERS));
    if (url === '/') response.setHeader('Content-Type', 'text/html').end(PAGE);
    else if (!scripts.has(url)) assets(request, response);
    else response.setHeader('Content-Type', 'text/javascript').end(scripts.get(url));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  return {
    name: `Chromium ${browser.version()}`,
    async measure(suite, contender) {
      const page = await browser.newPage({ viewport: { width: 200, height: 150 } });
      const errors: string[] = [];
      page.on('pageerror', ({ message }) => errors.push(message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      try {
        await page.goto(address);
        const call = `measure(...${JSON.stringify([suite.name, contender])})`;
        const measurement = await page.evaluate<Measurement>(call).catch((error: Error) => {
          errors.push(error.message);
        });
        if (measurement && errors.length === 0) return measurement;
        throw new Error(`${suite.name}: ${contender} failed.\n${errors.join('\n')}`);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
