import {
  type ComponentType,
  Disabled,
  having,
  mut,
  optional,
  type Resource,
  resource,
  type ScheduleLabel,
  type World,
} from '../ecs/index.ts';

/** What belongs to one value of a state. */
export interface Stage {
  readonly enter: ScheduleLabel;
  readonly exit: ScheduleLabel;
  readonly Scoped: ComponentType<Record<never, never>>;
}

type RunSchedule = (label: ScheduleLabel) => void;

/** The states that a world has used. */
const Machines = resource('States', () => new Map<Resource, Machine>());

/** One state in one world. */
export class Machine {
  #current: string;
  #previous: string | undefined;
  #next: string | undefined;
  #hasEntered = false;
  readonly #world: World;
  readonly #type: Resource;
  readonly #stageOf: (value: string) => Stage;

  constructor(world: World, type: Resource, first: string, stageOf: (value: string) => Stage) {
    this.#world = world;
    this.#type = type;
    this.#current = first;
    this.#stageOf = stageOf;
    world.resource(mut(Machines)).set(type, this);
  }

  get current(): string {
    return this.#current;
  }

  get previous(): string | undefined {
    return this.#previous;
  }

  set(next: string): void {
    this.#stageOf(next);
    this.#next = next;
  }

  /** One transition at most, so that a request made on entering waits a frame and cannot loop. */
  transition(run: RunSchedule): void {
    const next = this.#next;
    this.#next = undefined;
    if (!this.#hasEntered) {
      this.#hasEntered = true;
      // A request made before the first frame chooses where to start.
      this.#current = next ?? this.#current;
    } else if (next === undefined) {
      return;
    } else {
      const { exit, Scoped } = this.#stageOf(this.#current);
      run(exit);
      for (const [, entity] of this.#world.query(having(Scoped), optional(Disabled))) {
        this.#world.despawn(entity);
      }
      [this.#previous, this.#current] = [this.#current, next];
    }
    this.#world.resources.cellOf(this.#type).write();
    run(this.#stageOf(this.#current).enter);
  }
}

export function runTransitions(world: World, run: RunSchedule): void {
  for (const machine of world.resource(mut(Machines)).values()) machine.transition(run);
}
