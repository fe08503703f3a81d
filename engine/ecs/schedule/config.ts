import { describe } from '../describe.ts';
import type { System } from '../system/system.ts';

/** Ordering and conditions that apply to some members together. */
export interface Rules {
  readonly members: readonly Schedulable[];
  readonly chained?: boolean;
  readonly before?: readonly System<unknown>[];
  readonly after?: readonly System<unknown>[];
  readonly conditions?: readonly System<boolean>[];
}

/**
 * What `addSystems` takes: a system, or systems with rules about when they run. Each method returns
 * a new value and leaves this one alone.
 */
export class Schedulable {
  /**
   * Undefined on a bare system.
   * @internal
   */
  readonly rules: Rules | undefined;

  /** @internal */
  constructor(rules?: Rules) {
    this.rules = rules;
  }

  /** Runs before these systems of the same schedule, which then see this one's commands applied. */
  before(...systems: System<unknown>[]): Schedulable {
    return this.#extend('before', checkSystems('before', systems));
  }

  /** Runs after these systems of the same schedule, and sees their commands applied. */
  after(...systems: System<unknown>[]): Schedulable {
    return this.#extend('after', checkSystems('after', systems));
  }

  /** Runs only when `condition`, a system that returns a boolean, says so. */
  runIf(condition: System<boolean>): Schedulable {
    return this.#extend('conditions', checkSystems('runIf', [condition]));
  }

  /** Rules pile up on one level, so the order in which they are written does not matter. */
  #extend(list: 'before' | 'after' | 'conditions', additions: unknown[]): Schedulable {
    const rules = this.rules ?? { members: [this] };
    return new Schedulable({ ...rules, [list]: [...(rules[list] ?? []), ...additions] });
  }
}

/**
 * Runs systems one after another. Each sees the commands of those before it applied.
 *
 * @example
 * const aim = system('aim', {}, () => console.log('aim'));
 * const fire = system('fire', {}, () => console.log('fire'));
 *
 * new App().addSystems(Update, chain(aim, fire));
 */
/* @__NO_SIDE_EFFECTS__ */
export function chain(...members: Schedulable[]): Schedulable {
  return new Schedulable({ members: checkSchedulables('chain', members), chained: true });
}

export function checkSchedulables<T extends Schedulable>(caller: string, members: T[]): T[] {
  for (const member of members) {
    if (member instanceof Schedulable) continue;
    throw new TypeError(`${caller}() takes systems made by system(), but got ${describe(member)}.`);
  }
  return members;
}

function checkSystems<T extends Schedulable>(caller: string, systems: T[]): T[] {
  if (checkSchedulables(caller, systems).some((system) => system.rules)) {
    throw new TypeError(`${caller}() takes bare systems, not chains or systems with rules.`);
  }
  return systems;
}
