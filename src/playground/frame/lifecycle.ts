import type { Failure, LogEntry } from '../program.ts';
import { FrameClock } from './clock.ts';
import { GpuWatch } from './gpu.ts';
import type { Locator } from './locator.ts';
import { afterCall, nativeTimeout, nextPaint, nextTask } from './native.ts';
import { PendingWork } from './pending-work.ts';
import type { ProgramStatus } from './protocol.ts';

// Enough for a file, its reader and the files it names, yet a program that never stops loading is shown.
const LOAD_ROUNDS = 16;
const STEPPED_LOAD_ROUNDS = 200;

interface Options {
  stepped: boolean;
  locator: Locator;
  log(entry: LogEntry): void;
  fail(failure: Failure): void;
  onStatus(status: ProgramStatus): void;
}

/** Works out, from what the program asks of the browser, whether it is starting, running or done. */
export class Lifecycle {
  readonly clock: FrameClock;
  readonly work: PendingWork;

  readonly #gpu: GpuWatch;
  readonly #onStatus: Options['onStatus'];
  #ended = false;
  #usedOtherCanvas = false;
  #picture: 'none' | 'coming' | 'shown' = 'none';
  #checkDue = false;
  #lastSent = '';

  constructor({ stepped, locator, log, fail, onStatus }: Options) {
    const check = this.#checkSoon.bind(this);
    this.#onStatus = onStatus;
    this.clock = new FrameClock(stepped, check, () => this.#noticePicture());
    this.work = new PendingWork(check);
    this.#gpu = new GpuWatch({ locator, work: this.work, log, fail });
    afterCall(HTMLCanvasElement.prototype, 'getContext', (_, [kind]) => {
      if (kind !== 'webgpu') this.#usedOtherCanvas = true;
    });
  }

  /** Tells it that main.ts has reached its last line. */
  end(): void {
    this.#ended = true;
    this.#checkSoon();
  }

  /** Runs one frame once nothing is loading, and waits until that frame is drawn. */
  async step(timestamp: number): Promise<void> {
    do {
      await nextTask();
      await this.work.settle(STEPPED_LOAD_ROUNDS);
      // A program that has drawn and has nothing pending may be asleep until it gets input.
    } while (!this.clock.awaited && !this.#finished && !(this.#gpu.drew && this.work.idle));
    await this.clock.step(timestamp);
    await this.#gpu.finish();
    await nextPaint();
  }

  get #finished(): boolean {
    return this.#ended && this.work.idle && !this.clock.awaited && this.#picture !== 'coming';
  }

  /** Waits a task, because one load often starts the next as it ends. */
  #checkSoon(): void {
    if (this.#checkDue) return;
    this.#checkDue = true;
    nativeTimeout(() => {
      this.#checkDue = false;
      this.#check();
    });
  }

  #noticePicture(): void {
    const drew = this.#gpu.drew || this.#usedOtherCanvas;
    if (this.#picture === 'none' && drew && document.querySelector('canvas'))
      void this.#awaitPicture();
  }

  #check(): void {
    this.#noticePicture();
    const hasCanvas = document.querySelector('canvas') !== null;
    // An app takes its canvas away when it exits.
    const drawn = this.#picture === 'shown' && hasCanvas;
    const loopsUnseen =
      !hasCanvas && !this.#gpu.used && (this.clock.frames > 0 || this.work.usedTimers);
    const started = this.#picture === 'shown' || loopsUnseen;
    const phase = this.#finished ? 'finished' : started ? 'running' : 'starting';
    const status: ProgramStatus = { phase, drawn, animated: this.clock.used };
    if (JSON.stringify(status) === this.#lastSent) return;
    this.#lastSent = JSON.stringify(status);
    this.#onStatus(status);
  }

  /** The first frame may be only a background, while images and pipelines load. */
  async #awaitPicture(): Promise<void> {
    this.#picture = 'coming';
    // Frames that queued up behind the first would only keep it waiting.
    this.clock.setHeld(true);
    await nextTask();
    if (this.work.loading) {
      this.clock.setHeld(false);
      await this.work.settle(LOAD_ROUNDS);
      await nextPaint();
      this.clock.setHeld(true);
    }
    await Promise.all([this.#gpu.finish(), nextPaint()]);
    this.#picture = 'shown';
    this.clock.setHeld(false);
    this.#check();
  }
}
