import {
  type Ambiguity,
  describe,
  Schedule,
  type ScheduledSystem,
  type ScheduleLabel,
  type World,
} from '../ecs/index.ts';
import { runTransitions } from '../state/index.ts';
import { keepAppointments } from '../task/index.ts';
import { advanceTime, runFixedSteps, VirtualTime } from '../time/index.ts';
import {
  Extract,
  First,
  FixedUpdate,
  Last,
  PostUpdate,
  Present,
  PreUpdate,
  Render,
  Sense,
  Startup,
  Update,
} from './schedules.ts';

const AFTER_FIXED_STEPS = [Update, PostUpdate, Present, Extract, Render, Last];

/** An app's schedules, and the order in which a frame runs them. */
export class Frame {
  readonly #world: World;
  readonly #schedules = new Map<ScheduleLabel, Schedule>();
  /** Whether the systems of `FixedUpdate` have had a chance to read the older messages. */
  #fixedHasRead = true;

  constructor(world: World) {
    this.#world = world;
  }

  schedule(caller: string, label: ScheduleLabel): Schedule {
    if (label?.kind !== 'schedule') {
      throw new TypeError(
        `${caller} takes a schedule first, such as Update, but got ${describe(label)}.`,
      );
    }
    const schedule = this.#schedules.get(label) ?? new Schedule(label, this.#world);
    this.#schedules.set(label, schedule);
    return schedule;
  }

  prepare(): void {
    for (const schedule of this.#schedules.values()) schedule.prepare();
  }

  systems(): ScheduledSystem[] {
    const fixed = [Startup, Sense, First, PreUpdate, FixedUpdate, ...AFTER_FIXED_STEPS];
    // Any others belong to states, whose transitions come just before the fixed steps.
    const rank = (label: ScheduleLabel): number =>
      fixed.includes(label) ? fixed.indexOf(label) : fixed.indexOf(FixedUpdate) - 0.5;
    return [...this.#schedules]
      .sort(([a], [b]) => rank(a) - rank(b))
      .flatMap(([, schedule]) => schedule.systems());
  }

  ambiguities(): Ambiguity[] {
    return [...this.#schedules.values()].flatMap((schedule) => schedule.ambiguities());
  }

  readonly runSchedule = (label: ScheduleLabel): void => this.#schedules.get(label)?.run();

  run(seconds: number): void {
    const world = this.#world;
    advanceTime(world, seconds);
    if (this.#fixedHasRead) world.expireMessages();
    keepAppointments(world);
    this.runSchedule(Sense);
    this.runSchedule(First);
    this.runSchedule(PreUpdate);
    runTransitions(world, this.runSchedule);
    const steps = runFixedSteps(world, () => this.runSchedule(FixedUpdate));
    const { paused, speed } = world.resource(VirtualTime);
    // While time stands still no step is coming, and messages must not pile up waiting for one.
    this.#fixedHasRead = steps > 0 || paused || speed === 0 || !this.#schedules.has(FixedUpdate);
    for (const label of AFTER_FIXED_STEPS) this.runSchedule(label);
  }
}
