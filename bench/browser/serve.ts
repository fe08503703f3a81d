import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { build, type Rolldown } from 'vite';
import { ISOLATION_HEADERS } from '../../src/cli/isolation-headers.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface Server {
  readonly url: string;
  close(): void;
}

/** Serves on loopback, with an empty page at `/blank`. Without isolation a page's clock is rounded to 0.1 ms. */
export async function serve(answer: RequestListener): Promise<Server> {
  const server = createServer((request, response) => {
    response.setHeaders(new Headers(ISOLATION_HEADERS));
    if (request.url === '/blank') response.setHeader('Content-Type', 'text/html').end();
    else answer(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** A production build, as an app would ship. Gives each script's code by its path. */
async function bundle(input: string): Promise<Map<string, string>> {
  const { output } = (await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: {
      write: false,
      target: 'es2023',
      rolldownOptions: { input, output: { entryFileNames: 'page.js' } },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  return new Map(chunks.map(({ fileName, code }) => [`/${fileName}`, code]));
}

/** Serves `html`, the bundle of `entry` as `page.js`, and the site's assets. */
export async function servePage(html: string, entry: string): Promise<Server> {
  const scripts = await bundle(entry);
  const assets = sirv(`${ROOT}/public`);
  return serve((request, response) => {
    const { url = '' } = request;
    if (url === '/') response.setHeader('Content-Type', 'text/html').end(html);
    else if (!scripts.has(url)) assets(request, response);
    else response.setHeader('Content-Type', 'text/javascript').end(scripts.get(url));
  });
}
