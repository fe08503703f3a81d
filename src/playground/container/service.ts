import type { BootOptions, FileSystemAPI, WebContainer } from '@webcontainer/api';
import { OFFLINE } from './causes.ts';

/** As much of a WebContainer as is used here. */
export interface Container extends Pick<WebContainer, 'mount' | 'spawn' | 'on'> {
  fs: Pick<FileSystemAPI, 'readFile' | 'writeFile' | 'mkdir' | 'rm'>;
}

/** What a boot needs to know of the page. */
export interface Host {
  isOnline(): boolean;
  /** The page's Cross-Origin-Embedder-Policy header. */
  embedderPolicy(): Promise<string | null>;
  loadApi(): Promise<{ boot(options: BootOptions): Promise<Container> }>;
}

const BOOT_TIMEOUT_S = 45;

const UNREACHABLE =
  'The code that starts a project could not be fetched. The network is down, or something blocks it. Reload the page if this goes on.';
const NO_ANSWER = `StackBlitz did not answer within ${BOOT_TIMEOUT_S} seconds. The network, a content blocker or a block on third-party cookies may be in the way. Try again to wait longer, or lift the block and reload the page.`;

/** A failure that trying again cannot mend. */
export class FinalError extends Error {}

/** Rejects with `message` unless `work` settles in time. */
export function within<T>(seconds: number, message: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(message)), seconds * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * Boots the page's one container. The package waits without end for its hidden frame, and a second
 * boot would queue behind the first. So after a time-out, `connect` waits on the same boot again.
 */
export class Service {
  readonly host: Host;
  #boot: Promise<Container> | undefined;

  constructor(host: Host) {
    this.host = host;
  }

  async connect(): Promise<Container> {
    if (!this.host.isOnline()) throw new Error(OFFLINE);
    if (!this.#boot) {
      const parts = Promise.all([this.host.loadApi(), this.host.embedderPolicy()]);
      const [api, policy] = await within(BOOT_TIMEOUT_S, UNREACHABLE, parts).catch(() => {
        throw new Error(UNREACHABLE);
      });
      // Only these two values isolate a page.
      const coep = /^\s*credentialless/.test(policy ?? '') ? 'credentialless' : 'require-corp';
      this.#boot ??= api.boot({ coep, workdirName: 'project' }).catch((error: Error) => {
        throw new FinalError(
          `StackBlitz could not start (${error.message}). Reload the page to try again.`,
        );
      });
    }
    return within(BOOT_TIMEOUT_S, NO_ANSWER, this.#boot);
  }
}
