import { failure, finishing } from '../world/errors.ts';
import type { World } from '../world/world.ts';

/** Who queued a command. */
export interface Sender {
  readonly name: string;
  /** The same as the subject of a sentence. */
  readonly label: string;
}

interface Command {
  readonly sender: Sender;
  readonly apply: (world: World) => void;
}

/** Changes that wait for a moment when no query is being walked. */
export class CommandQueue {
  readonly #world: World;
  #pending: Command[] = [];
  #depth = 0;

  constructor(world: World) {
    this.#world = world;
  }

  get isFlushing(): boolean {
    return this.#depth > 0;
  }

  push(sender: Sender, apply: (world: World) => void): void {
    this.#pending.push({ sender, apply });
  }

  /**
   * Applies the commands in order, each followed by any that it gave rise to. One that fails is
   * reported, and the rest go ahead before anything is thrown.
   */
  flush(): void {
    if (this.#pending.length > 0 && this.#world.storage.openLoops === 0) this.#drain();
    this.#world.errors.raise();
  }

  /** Runs `work`, and flushes even if it throws. */
  flushAfter<T>(work: () => T): T {
    return finishing(work, () => this.flush());
  }

  #drain(): void {
    const stack = this.#pending.reverse();
    this.#pending = [];
    const { errors } = this.#world;
    this.#depth++;
    errors.deferrals++;
    for (let command = stack.pop(); command; command = stack.pop()) {
      try {
        command.apply(this.#world);
      } catch (cause) {
        const { name, label } = command.sender;
        const error = failure(`${label} queued a command that`, cause);
        errors.report(error, { kind: 'command', name });
      }
      while (this.#pending.length > 0) stack.push(this.#pending.pop() as Command);
    }
    errors.deferrals--;
    this.#depth--;
  }
}
