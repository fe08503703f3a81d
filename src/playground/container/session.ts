import type { WebContainerProcess } from '@webcontainer/api';
import type { Packages } from '../project/packages.ts';
import type { ProjectTree } from '../project/tree.ts';
import { installCause, OFFLINE, serverCause } from './causes.ts';
import { Folder } from './folder.ts';
import { type Container, FinalError, type Service, within } from './service.ts';

export type Step = 'boot' | 'mount' | 'install' | 'serve';

export type SessionState =
  | { phase: 'working'; step: Step }
  | { phase: 'ready'; url: string }
  | { phase: 'failed'; step: Step; cause: string; canRetry: boolean };

/** A terminal, as a process sees it. */
export interface Screen {
  readonly size: { cols: number; rows: number };
  write(text: string): void;
  /** Sends the reader's keys and the screen's changes of size to this process, or to none. */
  attach(process: WebContainerProcess | undefined): void;
  nextKey(): Promise<void>;
}

export interface SessionOptions {
  service: Service;
  /** The project as it is now. */
  tree(): Promise<ProjectTree>;
  /** For the install and the dev server. */
  server: Screen;
  shell: Screen;
  onState(state: SessionState): void;
  /** Something is wrong that does not end the session. Undefined once edits get through again. */
  onWarning(text: string | undefined): void;
}

const ANSWER_TIMEOUT_S = 30;
const INSTALL_TIMEOUT_S = 300;
const SERVE_TIMEOUT_S = 120;
const LAST_OUTPUT_S = 1;
/** How much of the server log is kept, in characters, to find the cause of a failure in. */
const LOG_TAIL = 4000;

const answered = <T>(call: Promise<T>): Promise<T> =>
  within(ANSWER_TIMEOUT_S, `StackBlitz gave no answer for ${ANSWER_TIMEOUT_S} seconds.`, call);

/** Takes a project from boot to preview, and keeps its files up to date. */
export class Session {
  readonly #options: SessionOptions;
  #state: SessionState | undefined;
  #container: Container | undefined;
  #folder: Folder | undefined;
  #hasShell = false;
  #log = '';
  #writes: Promise<unknown> = Promise.resolve();

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  /** Starts, or tries again after a failure. It never rejects, and lasts as long as the dev server. */
  async start(): Promise<void> {
    if (this.#state && this.#state.phase !== 'failed') return;
    let step: Step = 'boot';
    const begin = (next: Step): void => this.#enter({ phase: 'working', step: (step = next) });
    try {
      begin('boot');
      const container = await this.#connect();
      begin('mount');
      await this.#write();
      begin('install');
      // The shell comes first, so that a failed install can be mended in it.
      if (!this.#hasShell) void this.#keepShell(container);
      await this.#install(container);
      begin('serve');
      await this.#serve(container);
    } catch (error) {
      const canRetry = !(error instanceof FinalError);
      this.#enter({ phase: 'failed', step, cause: (error as Error).message, canRetry });
    }
  }

  /** Writes the reader's edits through. */
  async sync(): Promise<void> {
    if (!this.#folder) return;
    try {
      await this.#write();
      this.#options.onWarning(undefined);
    } catch (error) {
      this.#options.onWarning(`Your last edit is not in the project. ${(error as Error).message}`);
    }
  }

  /** What package.json lists, if the reader has changed it. Undefined if there is no container. */
  async packages(): Promise<Packages | undefined> {
    if (!this.#folder) return undefined;
    try {
      const manifest = await answered(this.#folder.readersManifest());
      const { dependencies, devDependencies }: Packages = JSON.parse(manifest ?? '{}');
      return { dependencies, devDependencies };
    } catch {
      // The files can be taken home even from a container that has broken.
      return {};
    }
  }

  #enter(state: SessionState): void {
    this.#options.onState((this.#state = state));
  }

  async #connect(): Promise<Container> {
    if (this.#container) return this.#container;
    const container = await this.#options.service.connect();
    container.on('error', ({ message }) => this.#options.onWarning(`StackBlitz says: ${message}`));
    this.#folder = new Folder(container);
    return (this.#container = container);
  }

  /** One at a time, each with the files as they are when its turn comes. */
  #write(): Promise<void> {
    const write = this.#writes.then(async () => {
      const tree = await this.#options.tree();
      if (this.#folder) await answered(this.#folder.write(tree));
    });
    this.#writes = write.catch(() => {});
    return write;
  }

  /** `exit` waits for the last of the output, which may say why the process ended. */
  async #spawn(
    container: Container,
    screen: Screen,
    [command, ...args]: string[],
  ): Promise<Pick<WebContainerProcess, 'exit' | 'kill'>> {
    const process = await answered(container.spawn(command, args, { terminal: screen.size }));
    const write = (text: string): void => {
      screen.write(text);
      if (screen === this.#options.server) this.#log = (this.#log + text).slice(-LOG_TAIL);
    };
    const written = process.output.pipeTo(new WritableStream({ write })).catch(() => {});
    screen.attach(process);
    // The package does not promise that the output ever closes.
    const exit = process.exit.finally(() => within(LAST_OUTPUT_S, '', written).catch(() => {}));
    return { exit, kill: () => process.kill() };
  }

  /** A shell that ends is replaced only at a key press, since one that crashes might do so for ever. */
  async #keepShell(container: Container): Promise<never> {
    const { shell } = this.#options;
    this.#hasShell = true;
    for (;;) {
      try {
        const { exit } = await this.#spawn(container, shell, ['jsh']);
        await exit;
      } catch (error) {
        shell.write((error as Error).message);
      }
      shell.attach(undefined);
      shell.write('\r\nThe shell has ended. Press a key for a new one.\r\n');
      await shell.nextKey();
    }
  }

  /** Runs npm for as long as `watch` takes. */
  async #npm(
    container: Container,
    args: string[],
    watch: (exit: Promise<number>) => Promise<void>,
  ): Promise<void> {
    const { server } = this.#options;
    this.#log = '';
    server.write(`$ npm ${args.join(' ')}\r\n`);
    const process = await this.#spawn(container, server, ['npm', ...args]);
    try {
      await watch(process.exit);
    } finally {
      server.attach(undefined);
      process.kill();
    }
  }

  #install(container: Container): Promise<void> {
    return this.#npm(container, ['install'], async (exit) => {
      const tooSlow = `npm install did not finish within ${INSTALL_TIMEOUT_S / 60} minutes.`;
      const code = await within(INSTALL_TIMEOUT_S, tooSlow, exit);
      if (code === 0) return;
      const why = this.#options.service.host.isOnline() ? installCause(this.#log) : OFFLINE;
      throw new Error(`npm install failed with code ${code}. ${why}`);
    });
  }

  async #serve(container: Container): Promise<void> {
    let stopListening = (): void => {};
    const listening = new Promise<string>((resolve) => {
      stopListening = container.on('server-ready', (_, url) => resolve(url));
    });
    const serving = this.#npm(container, ['run', 'dev'], async (exit) => {
      const stopped = exit.then((code): never => {
        throw new Error(`The dev server stopped with code ${code}. ${serverCause(this.#log)}`);
      });
      const tooSlow = `The dev server did not start within ${SERVE_TIMEOUT_S / 60} minutes.`;
      const url = await within(SERVE_TIMEOUT_S, tooSlow, Promise.race([listening, stopped]));
      this.#enter({ phase: 'ready', url });
      await stopped;
    });
    await serving.finally(stopListening);
  }
}
