import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const BUILT_SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));

/** Serves the built site under `prefix` as a plain static host would, with only `headers` added. */
export async function startStaticHost({
  prefix = '/',
  headers = {} as Record<string, string>,
  cached = false,
}) {
  if (!existsSync(BUILT_SITE)) throw new Error('There is no built site. Run "npm run build".');
  const files = sirv(BUILT_SITE, cached ? { maxAge: 600 } : { dev: true });
  const server = createServer((request, response) => {
    response.setHeaders(new Headers(headers));
    const notFound = () =>
      void response
        .writeHead(404, { 'Content-Type': 'text/html' })
        .end(readFileSync(`${BUILT_SITE}/404.html`));
    if (!request.url!.startsWith(prefix)) return notFound();
    request.url = request.url!.slice(prefix.length - 1);
    files(request, response, notFound);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
