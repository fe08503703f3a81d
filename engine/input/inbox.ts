import type { MessageType, World } from '../ecs/index.ts';
import { wake } from '../time/index.ts';

/** Events keep coming while no frames do, as in a hidden tab. Past this many, moves are dropped. */
const CROWDED = 1024;

/** Holds what the browser reports between frames. */
export class Inbox {
  readonly world: World;
  readonly #waiting: [MessageType<unknown>, unknown][] = [];

  constructor(world: World) {
    this.world = world;
  }

  get isCrowded(): boolean {
    return this.#waiting.length > CROWDED;
  }

  post<T>(type: MessageType<T>, message: T): void {
    this.#waiting.push([type, message]);
    wake(this.world);
  }

  deliver(): void {
    for (const [type, message] of this.#waiting.splice(0))
      this.world.messages.queueOf(type).write(message);
  }

  /** Whether a system reads these messages, besides the one that keeps the state. */
  isRead(type: MessageType<unknown>): boolean {
    return this.world.messages.queueOf(type).readers > 1;
  }
}
