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
const Machines = resource('States', () => ({
  byType: new Map<Resource, Machine>(),
  haveRun: false,
}));

/** One state in one world. */
export class Machine {
  #current: string;
  #previous: string | undefined;
  #next: string | undefined;
  #hasEntered = false;
  /** Whether it was first used too late to choose where it starts. */
  readonly #isLate: boolean;
  readonly #world: World;
  readonly #type: Resource;
  readonly #stageOf: (value: string) => Stage;

  constructor(world: World, type: Resource, first: string, stageOf: (value: string) => Stage) {
    this.#world = world;
    this.#type = type;
    this.#current = first;
    this.#stageOf = stageOf;
    const machines = world.resource(mut(Machines));
    machines.byType.set(type, this);
    this.#isLate = machines.haveRun;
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
      if (!this.#isLate) return this.#start(next ?? this.#current, run);
      run(this.#stageOf(this.#current).enter);
    }
    if (next === undefined) return;
    run(this.#stageOf(this.#current).exit);
    this.#despawnScoped();
    this.#previous = this.#current;
    this.#enter(next, run);
  }

  /** A request made before the first frame chooses where to start. */
  #start(value: string, run: RunSchedule): void {
    if (value !== this.#current) this.#despawnScoped();
    this.#enter(value, run);
  }

  #enter(value: string, run: RunSchedule): void {
    this.#current = value;
    this.#world.resources.cellOf(this.#type).write();
    run(this.#stageOf(value).enter);
  }

  #despawnScoped(): void {
    const scoped = this.#world.query(
      having(this.#stageOf(this.#current).Scoped),
      optional(Disabled),
    );
    this.#world.structure.despawnAll(Array.from(scoped, ([, entity]) => entity));
  }
}

export function runTransitions(world: World, run: RunSchedule): void {
  const machines = world.resource(mut(Machines));
  for (const machine of machines.byType.values()) machine.transition(run);
  machines.haveRun = true;
}
