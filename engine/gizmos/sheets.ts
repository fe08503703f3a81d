import type { Progress } from '../time/index.ts';
import { LineList } from './line-list.ts';

/**
 * A pen's two lists, and how long their lines last. Stale lines are dropped when a list is next
 * asked for, so no system has to run for a group.
 */
export class Sheets {
  readonly #progress: Readonly<Progress>;
  readonly #frame = new LineList();
  readonly #fixed = new LineList();
  /** The last frame in which the frame's lines may be shown, should no render drop them first. */
  #lastFrame: number;
  /** The step that drew the fixed lines. */
  #step = 0;

  constructor(progress: Readonly<Progress>) {
    this.#progress = progress;
    this.#lastFrame = progress.frames + 1;
  }

  /** The lines that wait for the next render. */
  get frame(): LineList {
    if (this.#lastFrame < this.#progress.frames) {
      this.#lastFrame = this.#progress.frames;
      this.#frame.clear();
    }
    return this.#frame;
  }

  /** The lines of the latest fixed step. */
  get fixed(): LineList {
    if (this.#step !== this.#progress.steps) {
      this.#step = this.#progress.steps;
      this.#fixed.clear();
    }
    return this.#fixed;
  }

  /** Where a line that is drawn now belongs. */
  get current(): LineList {
    return this.#progress.isInStep ? this.fixed : this.frame;
  }

  afterRender(): void {
    this.#frame.clear();
    this.#lastFrame = this.#progress.frames + 1;
  }
}
