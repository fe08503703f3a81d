import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import path from 'node:path';
import sirv from 'sirv';
import { CommandError } from './command-error.ts';
import { ISOLATION_HEADERS } from './isolation-headers.ts';

export const DEFAULT_PORT = 4321;

function handleRequests(site: string): RequestListener {
  // `dev` looks at the disk on each request, so a rebuild shows without a restart.
  const files = sirv(site, { dev: true, etag: true, extensions: ['html'] });
  return (request, response) => {
    response.setHeaders(new Headers(ISOLATION_HEADERS));
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }

    const [, pathname, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const folder = path.posix.normalize(`/${pathname}`);
    if (!pathname.endsWith('/') && existsSync(path.join(site, folder, 'index.html'))) {
      // A page's addresses are relative, so they work only from behind the slash.
      response.writeHead(302, { Location: `./${path.posix.basename(pathname)}/${query}` }).end();
      return;
    }

    // sirv throws on a backwards range, and nothing on the site is large enough to need ranges.
    delete request.headers.range;
    files(request, response, async () => {
      const page = await readFile(path.join(site, '404.html')).catch(() => 'Not found');
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(page);
    });
  };
}

/** Serves the folder `site` on loopback: at `port`, else at the default port or any free one. */
export async function serve(site: string, port?: number): Promise<Server> {
  if (!existsSync(path.join(site, 'index.html'))) {
    throw new CommandError(`There is no built site in ${site}. Run "npm run build" first.`);
  }
  const server = createServer(handleRequests(site));
  try {
    await once(server.listen(port ?? DEFAULT_PORT, '127.0.0.1'), 'listening');
    return server;
  } catch (error) {
    if (port === undefined) return serve(site, 0);
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${message})`;
    throw new CommandError(`Port ${port} ${reason}. Choose another, or leave out --port.`);
  }
}
