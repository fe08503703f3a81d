import type { Reader } from '../change/clock.ts';
import type { World } from '../world/world.ts';

export const CONNECT = Symbol('connect');

/** What a parameter learns about the system that it is joining, and tells it in return. */
export interface SystemContext {
  readonly world: World;
  readonly systemName: string;
  /** The system's place in the history of changes. */
  reader(): Reader;
  queuesCommands: boolean;
  exclusive: boolean;
}

/** Something that a system can ask for, and is given as a `T` each time it runs. */
export interface Param<T> {
  [CONNECT](context: SystemContext): () => T;
}
