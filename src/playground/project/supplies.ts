import type { Kit } from './kit.ts';

/** Fetches the parts of a project that are not on the page, each once. A failure is not kept. */
export class Supplies {
  readonly #kitUrl: string;
  readonly #assetsUrl: string;
  readonly #assets = new Map<string, Uint8Array>();
  #kit: Kit | undefined;

  constructor(kitUrl: string, assetsUrl: string) {
    this.#kitUrl = kitUrl;
    this.#assetsUrl = assetsUrl;
  }

  async kit(): Promise<Kit> {
    if (this.#kit) return this.#kit;
    const bytes = await download(this.#kitUrl, 'The engine');
    try {
      return (this.#kit = JSON.parse(new TextDecoder().decode(bytes)) as Kit);
    } catch {
      throw wrongFile('The engine');
    }
  }

  async asset(path: string): Promise<Uint8Array> {
    const url = this.#assetsUrl + path.split('/').map(encodeURIComponent).join('/');
    const bytes = this.#assets.get(path) ?? (await download(url, `assets/${path}`));
    // Some hosts answer for a missing file with a web page, and call that a success.
    if (bytes.length !== (await this.kit()).assets[path].size) throw wrongFile(`assets/${path}`);
    this.#assets.set(path, bytes);
    return bytes;
  }
}

const TIMEOUT_MS = 120_000;

const wrongFile = (name: string): Error =>
  new Error(`${name} did not arrive as this page expects. Reload the page and try again.`);

async function download(url: string, name: string): Promise<Uint8Array> {
  let response: Response;
  try {
    response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new Error(`${name} could not be fetched. Check your connection and try again.`);
  }
  throw new Error(
    `${name} could not be fetched (HTTP ${response.status}). Reload the page and try again.`,
  );
}
