import { HangRecord } from '../drafts/hang-record.ts';

interface Watched {
  /** A program is starting, running or paused. */
  readonly active: boolean;
  readonly stalled: boolean;
}

/** Keeps the hang record true to the draft that this tab is running. */
export class HangGuard {
  readonly #record: HangRecord;
  readonly #runner: Watched;
  #watching = false;
  #leaving = false;
  #markedBeforeReset = false;

  constructor(id: string, runner: Watched) {
    this.#runner = runner;
    this.#record = new HangRecord(id, () => this.#watching && runner.active && !runner.stalled);
    document.addEventListener('visibilitychange', () => this.update());
    for (const type of ['pagehide', 'pageshow']) {
      addEventListener(type, () => {
        this.#leaving = type === 'pagehide';
        this.update();
      });
    }
  }

  hung(): Promise<boolean> {
    return this.#record.hung();
  }

  /** Call when a run replaces the last one. The mark stays only if that one is stuck. */
  release(): void {
    if (this.#watching) this.#record.update(this.#runner.stalled);
    this.#watching = false;
  }

  /** Call just before a draft's code executes. */
  watch(): void {
    this.#watching = true;
    this.#record.set(true);
  }

  update(): void {
    if (!this.#watching) return;
    // A hidden tab may be discarded without a word, and it gets no frames to hang on.
    const away = this.#leaving || document.hidden;
    this.#record.update(this.#runner.stalled || (this.#runner.active && !away));
  }

  /** The draft is gone, and its record goes with it. */
  reset(): void {
    this.#markedBeforeReset = this.#watching ? this.#runner.stalled : this.#record.marked;
    this.release();
    this.#record.set(false);
  }

  undoReset(): void {
    this.#record.set(this.#markedBeforeReset);
  }
}
