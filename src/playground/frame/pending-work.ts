import { afterCall, nextTask } from './native.ts';

/** Whether a message, or one of its own fields, is memory that both threads can see. */
function sharesMemory(message: unknown): boolean {
  if (typeof SharedArrayBuffer === 'undefined') return false;
  const isRecord = message?.constructor === Object;
  return (isRecord ? Object.values(message as object) : [message]).some(
    (part) => (ArrayBuffer.isView(part) ? part.buffer : part) instanceof SharedArrayBuffer,
  );
}

/** What the program is still waiting for, apart from animation frames. */
export class PendingWork {
  /** A timer has been set at least once. */
  usedTimers = false;

  readonly #loads = new Set<Promise<unknown>>();
  readonly #timers = new Set<number>();
  /** The workers that have been sent a message since they last answered. */
  readonly #busyWorkers = new Set<Worker>();
  /** Dispatches `change` when a worker stops being busy or a frame runs. */
  readonly #progress = new EventTarget();
  readonly #onChange: () => void;
  #frames = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#watchTimers();
    this.#watchWorkers();
    this.#watchFrames();
    this.#watchStreams();
    this.watch(window, 'fetch', 'createImageBitmap');
    this.watch(Response.prototype, 'arrayBuffer', 'blob', 'json', 'text');
    this.watch(Blob.prototype, 'arrayBuffer', 'text');
    this.watch(WebAssembly, 'compile', 'instantiate');
    this.watch(FontFace.prototype, 'load');
    if (window.BaseAudioContext) this.watch(BaseAudioContext.prototype, 'decodeAudioData');
  }

  get idle(): boolean {
    return !this.loading && this.#timers.size === 0;
  }

  /** A load or a worker is under way. */
  get loading(): boolean {
    return this.#loads.size > 0 || this.#busyWorkers.size > 0;
  }

  /** Counts every call of these promise-returning methods as a load. */
  watch<T>(owner: T, ...names: (keyof T)[]): void {
    for (const name of names) {
      const original = owner[name] as (...args: unknown[]) => Promise<unknown>;
      const track = this.track.bind(this);
      owner[name] = function (this: T, ...args: unknown[]) {
        return track(original.apply(this, args));
      } as T[keyof T];
    }
  }

  /** Gives back a new promise, so that a rejection which the program ignores is still reported. */
  track<T>(load: Promise<T>): Promise<T> {
    this.#loads.add(load);
    return load.finally(() => {
      this.#loads.delete(load);
      this.#onChange();
    });
  }

  /**
   * Waits for the loads and workers under way, and those they lead to. Says whether there were any.
   * Once a frame runs it stops waiting for workers, since the program is going on without them.
   */
  async settle(maxRounds: number): Promise<boolean> {
    const frames = this.#frames;
    const heldUp = (): boolean => this.#busyWorkers.size > 0 && this.#frames === frames;
    let round = 0;
    for (; round < maxRounds && (this.#loads.size > 0 || heldUp()); round++) {
      await Promise.allSettled(this.#loads);
      if (heldUp()) {
        await new Promise((wake) =>
          this.#progress.addEventListener('change', wake, { once: true }),
        );
      }
      await nextTask();
    }
    return round > 0;
  }

  /**
   * Counts each read of a response's or a blob's stream. A stream that the program fills itself may
   * be waiting for a click or a frame, so a read of that must not hold the picture back.
   */
  #watchStreams(): void {
    const ofFiles = new WeakSet<object>();
    const pass = (owner: object, name: string, isFile: (from: object) => boolean): void => {
      const { get, value } = Object.getOwnPropertyDescriptor(owner, name) as PropertyDescriptor;
      Object.defineProperty(owner, name, {
        [get ? 'get' : 'value'](this: object, ...args: unknown[]) {
          const made = Reflect.apply(get ?? value, this, args) as object | null;
          if (made && isFile(this)) ofFiles.add(made);
          return made;
        },
      });
    };
    pass(Response.prototype, 'body', () => true);
    pass(Blob.prototype, 'stream', () => true);
    pass(ReadableStream.prototype, 'pipeThrough', (from) => ofFiles.has(from));
    pass(ReadableStream.prototype, 'getReader', (from) => ofFiles.has(from));
    const { read } = ReadableStreamDefaultReader.prototype;
    const track = this.track.bind(this);
    ReadableStreamDefaultReader.prototype.read = function () {
      return ofFiles.has(this) ? track(read.call(this)) : read.call(this);
    };
  }

  #watchFrames(): void {
    const { requestAnimationFrame } = window;
    window.requestAnimationFrame = (callback) =>
      requestAnimationFrame((timestamp) => {
        this.#frames++;
        this.#progress.dispatchEvent(new Event('change'));
        callback(timestamp);
      });
  }

  #watchWorkers(): void {
    const answered = new WeakSet<Worker>();
    const sharing = new WeakSet<Worker>();
    const stopped = new WeakSet<Worker>();
    const release = (worker: Worker): void => {
      if (!this.#busyWorkers.delete(worker)) return;
      this.#progress.dispatchEvent(new Event('change'));
      this.#onChange();
    };
    const onAnswer = ({ target }: Event): void => {
      answered.add(target as Worker);
      release(target as Worker);
    };
    window.Worker = class Worker extends window.Worker {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options);
        // Ahead of the program's listeners, which may post the next message.
        for (const type of ['message', 'messageerror', 'error']) {
          this.addEventListener(type, onAnswer);
        }
      }
    };
    const { postMessage, terminate } = Worker.prototype;
    const onPost = (worker: Worker, message: unknown): void => {
      if (sharesMemory(message)) sharing.add(worker);
      // The kernel pool's workers say that they have started, and then answer through memory alone.
      if (stopped.has(worker) || (sharing.has(worker) && answered.has(worker))) return;
      this.#busyWorkers.add(worker);
      this.#onChange();
    };
    Worker.prototype.postMessage = function (...args: [unknown, unknown?]) {
      Reflect.apply(postMessage, this, args);
      onPost(this, args[0]);
    };
    Worker.prototype.terminate = function () {
      terminate.call(this);
      stopped.add(this);
      release(this);
    };
  }

  #watchTimers(): void {
    const scope: Window = window;
    const forget = (id: number | undefined): void => {
      if (id !== undefined && this.#timers.delete(id)) this.#onChange();
    };
    const { setTimeout } = scope;
    scope.setTimeout = (handler, delay, ...args) => {
      const id = setTimeout(() => {
        forget(id);
        (typeof handler === 'function' ? handler : new Function(handler))(...args);
      }, delay);
      return id;
    };
    for (const name of ['setTimeout', 'setInterval'] as const) {
      afterCall(scope, name, (id) => {
        this.usedTimers = true;
        this.#timers.add(id);
        this.#onChange();
      });
    }
    for (const name of ['clearTimeout', 'clearInterval'] as const) {
      afterCall(scope, name, (_, [id]) => forget(id));
    }
  }
}
