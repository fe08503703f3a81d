import { CONNECT, type Param, type SystemContext } from './param.ts';

/** The parameter through which a value is passed to a system. Made by `input` or `on`. */
export class Input<T> implements Param<T> {
  readonly kind = 'input';
  /**
   * The event that the value is a trigger of.
   * @internal
   */
  readonly event: object | undefined;

  /** @internal */
  constructor(event?: object) {
    this.event = event;
  }

  [CONNECT](context: SystemContext): () => T {
    return () => context.input() as T;
  }
}

/**
 * A system parameter for a value from outside: the output of the system piped into this one, or
 * the argument to `runSystem`.
 *
 * @example
 * const roll = system('roll', {}, () => 6);
 * const announce = system('announce', { pips: input<number>() }, ({ pips }) => console.log(pips));
 *
 * new App().addSystems(Update, roll.pipe(announce));
 */
/* @__NO_SIDE_EFFECTS__ */
export function input<T>(): Input<T> {
  return new Input();
}
