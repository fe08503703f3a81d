import { messageOf } from '../describe.ts';
import type { World } from '../world/world.ts';

interface Command {
  readonly systemName: string;
  readonly apply: (world: World) => void;
}

/** Changes that wait for a moment when no query is being walked. */
export class CommandQueue {
  readonly #world: World;
  #pending: Command[] = [];

  constructor(world: World) {
    this.#world = world;
  }

  push(systemName: string, apply: (world: World) => void): void {
    this.#pending.push({ systemName, apply });
  }

  /** Applies the commands in order. One that fails is reported, and the rest go ahead. */
  flush(): void {
    while (this.#pending.length > 0 && this.#world.storage.openLoops === 0) {
      const commands = this.#pending;
      this.#pending = [];
      for (const { systemName, apply } of commands) {
        try {
          apply(this.#world);
        } catch (error) {
          console.warn(`A command from system '${systemName}' was skipped: ${messageOf(error)}`);
        }
      }
    }
  }
}
