import type { Reader } from '../change/clock.ts';
import type { World } from '../world/world.ts';
import type { SystemAccess } from './access.ts';

export const CONNECT = Symbol('connect');

/** What a parameter learns about the system that it is joining, and tells it in return. */
export interface SystemContext {
  readonly world: World;
  readonly systemName: string;
  readonly access: SystemAccess;
  /** The system's place in the history of changes. */
  reader(): Reader;
  /** What was passed to the run that is starting. */
  input(): unknown;
}

/** Something that a system can ask for, and is given as a `T` each time it runs. */
export interface Param<T> {
  /** @param key The parameter's name in the system, for messages. */
  [CONNECT](context: SystemContext, key: string): () => T;
}

export function isParam(param: unknown): param is Param<unknown> {
  return typeof (param as Param<unknown> | undefined)?.[CONNECT] === 'function';
}
