import type { AssetReply } from '../frame/protocol.ts';

/** Answers a frame's requests, and keeps what it fetched so that later runs need no network. */
export class AssetSource {
  readonly #folder: URL;
  readonly #replies = new Map<string, Promise<AssetReply>>();

  constructor(siteRoot: string) {
    this.#folder = new URL('assets/', siteRoot);
  }

  async get(address: string): Promise<AssetReply> {
    const { origin, pathname } = new URL(address, this.#folder);
    const url = origin + pathname;
    // Some hosts decode an escaped slash, which would lead out of the folder.
    if (!url.startsWith(this.#folder.href) || /%2f|%5c/i.test(pathname)) {
      return {
        refusal: `Cannot fetch ${pathname}. Of this site's files, a program can read only those under assets/.`,
      };
    }
    const pending = this.#replies.get(url) ?? download(url);
    this.#replies.set(url, pending);
    const reply = await pending;
    if ('refusal' in reply || reply.status !== 200) this.#replies.delete(url);
    return reply;
  }
}

async function download(url: string): Promise<AssetReply> {
  try {
    const response = await fetch(url);
    return { status: response.status, body: await response.blob() };
  } catch {
    return { refusal: `Could not download ${url}. Check your connection.` };
  }
}
