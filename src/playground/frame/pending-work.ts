import { afterCall, nextTask } from './native.ts';

/** What the program is still waiting for, apart from animation frames. */
export class PendingWork {
  /** A timer has been set at least once. */
  usedTimers = false;

  readonly #loads = new Set<Promise<unknown>>();
  readonly #timers = new Set<number>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#watchTimers();
    this.watch(window, 'fetch', 'createImageBitmap');
    this.watch(Response.prototype, 'arrayBuffer', 'blob', 'json', 'text');
    this.watch(Blob.prototype, 'arrayBuffer', 'text');
    this.watch(WebAssembly, 'compile', 'instantiate');
  }

  get idle(): boolean {
    return this.#loads.size === 0 && this.#timers.size === 0;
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

  /** Waits for the loads under way and those they lead to. Says whether there were any. */
  async settle(maxRounds: number): Promise<boolean> {
    let round = 0;
    for (; round < maxRounds && this.#loads.size > 0; round++) {
      await Promise.allSettled(this.#loads);
      await nextTask();
    }
    return round > 0;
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
