import { SystemInstance } from '../system/instance.ts';
import type { World } from '../world/world.ts';
import { checkSchedulables, type Schedulable } from './config.ts';
import { sortSystems, type Vertex } from './graph.ts';

/** Names a list of systems that an app runs together, such as `Startup` or `Update`. */
export interface ScheduleLabel {
  readonly kind: 'schedule';
  readonly name: string;
}

/* @__NO_SIDE_EFFECTS__ */
export function scheduleLabel(name: string): ScheduleLabel {
  return { kind: 'schedule', name };
}

interface Step {
  /** A system, or the condition of a group. A group with no condition has neither. */
  readonly instance: SystemInstance | undefined;
  readonly isCondition: boolean;
  readonly within: Step | undefined;
  readonly flushFirst: boolean;
  /** Whether this run got past the step. */
  passed: boolean;
}

/** The systems under one label in one world, run in order with commands applied between. */
export class Schedule {
  readonly #name: string;
  readonly #world: World;
  readonly #entries: Schedulable[] = [];
  /** Kept across rebuilds, so that adding a system does not reset the state of the others. */
  readonly #instances = new Map<object, SystemInstance[]>();
  #steps: readonly Step[] | undefined;

  constructor(label: ScheduleLabel, world: World) {
    this.#name = label.name;
    this.#world = world;
  }

  add(entries: Schedulable[]): void {
    this.#entries.push(...checkSchedulables('addSystems', entries));
    this.#steps = undefined;
  }

  /** Sorts and connects the systems, so that a mistake shows before anything runs. */
  prepare(): readonly Step[] {
    return (this.#steps ??= this.#plan());
  }

  run(): void {
    const { commandQueue } = this.#world;
    try {
      for (const step of this.prepare()) {
        step.passed = step.within?.passed ?? true;
        if (step.flushFirst) commandQueue.flush();
        if (!step.passed || !step.instance) continue;
        const output = step.instance.run();
        if (step.isCondition) step.passed = Boolean(output);
      }
    } finally {
      commandQueue.flush();
    }
  }

  #plan(): Step[] {
    const steps = new Map<Vertex | undefined, Step>();
    const uses = new Map<object, number>();
    // By vertex: the position of the last system up to and including it that queues commands.
    const lastQueued = new Map<Vertex, number>();
    let flushedUpTo = 0;

    sortSystems(this.#name, this.#entries).forEach((vertex, position) => {
      const system = vertex.system ?? vertex.condition;
      let instance: SystemInstance | undefined;
      if (system) {
        const instances = this.#instances.get(system) ?? [];
        const use = uses.get(system) ?? 0;
        instance = instances[use] ??= new SystemInstance(system, this.#world);
        this.#instances.set(system, instances);
        uses.set(system, use + 1);
      }
      const awaited = vertex.follows.reduce(
        (latest, { from }) => Math.max(latest, lastQueued.get(from) ?? -1),
        -1,
      );
      const flushFirst = instance !== undefined && awaited >= flushedUpTo;
      if (flushFirst) flushedUpTo = position;
      lastQueued.set(vertex, instance?.queuesCommands ? position : awaited);
      steps.set(vertex, {
        instance,
        isCondition: vertex.condition !== undefined,
        within: steps.get(vertex.within),
        flushFirst,
        passed: false,
      });
    });
    return [...steps.values()];
  }
}
