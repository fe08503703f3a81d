import { compilerUrl, declarationsUrl } from 'virtual:language-sources';
import type { SourceFile } from '../program.ts';
import type { Question, Questions, Reply, Sources } from './protocol.ts';

const absolute = (url: string): string => new URL(url, location.href).href;

/** The page's end of the language service. Making one starts the download. */
export class LanguageClient {
  readonly #waiting: ((answer: unknown) => void)[] = [];
  readonly #loading: Promise<void>;
  #worker: Worker | undefined;

  constructor() {
    this.#loading = this.#start().catch(() => this.stop());
  }

  /** Gives undefined if the service fails, whether at this question or altogether. */
  async ask<Name extends keyof Questions>(
    files: readonly SourceFile[],
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]> | undefined> {
    await this.#loading;
    return (await this.#send({ name, args, files })) as ReturnType<Questions[Name]> | undefined;
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(undefined);
  }

  async #start(): Promise<void> {
    this.#worker = new Worker(new URL('./worker.ts', import.meta.url), {
      type: 'module',
      name: 'language-service',
    });
    this.#worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.stop();
    });
    this.#worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if ('error' in data) console.warn(`The language service failed: ${data.error}`);
      this.#waiting.shift()?.('answer' in data ? data.answer : undefined);
    });
    const sources = {
      compilerUrl: absolute(compilerUrl),
      declarationsUrl: absolute(declarationsUrl),
    };
    if (!(await this.#send(sources))) this.stop();
  }

  #send(message: Sources | Question): Promise<unknown> {
    return new Promise((resolve) => {
      if (!this.#worker) return resolve(undefined);
      this.#waiting.push(resolve);
      this.#worker.postMessage(message);
    });
  }
}
