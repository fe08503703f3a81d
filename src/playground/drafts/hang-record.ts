const ANSWER_TIMEOUT_MS = 500;

/**
 * Remembers that a draft may have hung. Where the frame shares the page's thread, nothing can be
 * written after a hang, so the mark is set beforehand and lifted when the program is left healthy.
 */
export class HangRecord {
  readonly #key: string;
  readonly #channel: BroadcastChannel;
  #marked: boolean | undefined;

  /** `isHealthy` says whether this tab is running the draft, and the draft is answering. */
  constructor(id: string, isHealthy: () => boolean) {
    this.#key = `covey:hung:${id}`;
    this.#channel = new BroadcastChannel(this.#key);
    this.#channel.addEventListener('message', ({ data }) => {
      if (data === 'healthy?' && isHealthy()) this.#channel.postMessage('healthy');
    });
  }

  get marked(): boolean {
    try {
      return localStorage.getItem(this.#key) !== null;
    } catch {
      return false;
    }
  }

  /** The mark is also there while another tab runs the draft, so that tab is asked. */
  async hung(): Promise<boolean> {
    if (!this.marked) return false;
    return new Promise((resolve) => {
      this.#channel.addEventListener('message', ({ data }) => data === 'healthy' && resolve(false));
      this.#channel.postMessage('healthy?');
      setTimeout(resolve, ANSWER_TIMEOUT_MS, true);
    });
  }

  /** Writes, even if this tab wrote the same before: another may have changed it since. */
  set(marked: boolean): void {
    this.#marked = marked;
    try {
      if (marked) localStorage.setItem(this.#key, '1');
      else localStorage.removeItem(this.#key);
    } catch {
      // Storage that cannot take this has refused the draft as well.
    }
  }

  /** Like `set`, but cheap enough to call many times a second. */
  update(marked: boolean): void {
    if (marked !== this.#marked) this.set(marked);
  }
}
