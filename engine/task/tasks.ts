import {
  checkName,
  describe,
  failure,
  resource,
  type ResourceType,
  type World,
} from '../ecs/index.ts';
import { VirtualTime, wake } from '../time/index.ts';
import { runOffThread } from './off-thread.ts';
import type { Task, TaskContext } from './task.ts';

/** Sums of fractions fall just short of whole numbers, which would wake a sleeper a frame late. */
const ROUNDING = 1e-9;

interface Appointment {
  /** The runner's time from which it is due. */
  readonly due: number;
  /** That of its task. */
  readonly signal: AbortSignal;
  keep(): void;
  cancel(): void;
}

/** Starts async functions. */
export interface TaskStarter {
  /**
   * Starts `work` now. If it throws, the error goes to the app's error handler in the next frame,
   * or as the app ends. If it is still running then, it is cancelled.
   */
  spawn<T>(name: string, work: (context: TaskContext) => Promise<T>): Task<T>;
  /** How many tasks are running. */
  readonly count: number;
}

class TaskRunner implements TaskStarter {
  readonly #world: World;
  readonly #running = new Set<Task<unknown>>();
  readonly #appointments = new Set<Appointment>();
  /** Those that the error handler has yet to hear of. */
  readonly #failures: { readonly name: string; readonly cause: unknown }[] = [];
  /** Virtual seconds, summed here since a program may replace its clock. */
  #now = 0;

  constructor(world: World) {
    this.#world = world;
  }

  get count(): number {
    return this.#running.size;
  }

  spawn<T>(name: string, work: (context: TaskContext) => Promise<T>): Task<T> {
    checkName(name, "tasks.spawn('load', async ({ visit }) => { … })");
    if (typeof work !== 'function') {
      throw new TypeError(`Task '${name}' needs an async function, but got ${describe(work)}.`);
    }
    const controller = new AbortController();
    const end = (status: Task<T>['status'], result?: T): boolean => {
      if (!this.#running.delete(task)) return false;
      Object.assign(task, { status, result });
      controller.abort();
      wake(this.#world);
      for (const appointment of this.#appointments) {
        if (appointment.signal !== controller.signal) continue;
        this.#appointments.delete(appointment);
        appointment.cancel();
      }
      return true;
    };
    const task: Task<T> = {
      status: 'running',
      result: undefined,
      cancel: () => void end('cancelled'),
    };
    this.#running.add(task);
    new Promise<T>((resolve) => resolve(work(this.#contextFor(controller.signal)))).then(
      (result) => end('done', result),
      (cause: unknown) => {
        if (end('failed')) this.#failures.push({ name, cause });
      },
    );
    return task;
  }

  keepAppointments(): void {
    this.#now += this.#world.resource(VirtualTime).delta;
    if (this.#appointments.size === 0 && this.#failures.length === 0) return;
    for (const appointment of [...this.#appointments]) {
      if (appointment.due <= this.#now + ROUNDING && this.#appointments.delete(appointment))
        appointment.keep();
    }
    // A sleeper's clock runs only while frames do.
    if (this.#appointments.size > 0) wake(this.#world, 1);
    this.#reportFailures();
  }

  endAll(): void {
    for (const task of this.#running) task.cancel();
    this.#reportFailures();
  }

  #reportFailures(): void {
    for (const { name, cause } of this.#failures.splice(0)) {
      this.#world.errors.report(failure(`Task '${name}'`, cause), { kind: 'task', name });
    }
    this.#world.commandQueue.flush();
  }

  #contextFor(signal: AbortSignal): TaskContext {
    return {
      signal,
      visit: (use) => this.#book(0, signal, use),
      sleep: (seconds) => {
        if (!(seconds >= 0))
          throw new RangeError(`sleep() takes seconds, but got ${describe(seconds)}.`);
        return this.#book(this.#now + seconds, signal, () => {});
      },
      compute: (work, ...args) =>
        quietIfCancelled(
          runOffThread(work, args, false, signal)
            .next()
            .then(({ value }) => value as never),
          signal,
        ),
      stream: (produce, ...args) =>
        runOffThread(produce, args, true, signal) as AsyncIterable<never>,
    };
  }

  #book<T>(due: number, signal: AbortSignal, use: (world: World) => T): Promise<T> {
    const promise = new Promise<T>((resolve, reject) => {
      signal.throwIfAborted();
      const keep = (): void => {
        try {
          resolve(use(this.#world));
        } catch (error) {
          reject(error);
        }
      };
      this.#appointments.add({ due, signal, keep, cancel: () => reject(signal.reason) });
      wake(this.#world);
    });
    return quietIfCancelled(promise, signal);
  }
}

/** Being cancelled is no fault, even for a promise that nobody is awaiting. */
function quietIfCancelled<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  const quiet: Promise<T> = promise.catch((error: unknown) => {
    if (signal.aborted && error === signal.reason) quiet.catch(() => {});
    throw error;
  });
  return quiet;
}

/** Kept outside the resource, so that clearing resources strands no task. */
const runners = new WeakMap<World, TaskRunner>();

function runnerOf(world: World): TaskRunner {
  const runner = runners.get(world) ?? new TaskRunner(world);
  runners.set(world, runner);
  return runner;
}

/**
 * Runs async functions beside the frame loop. They never touch the world directly: they wait for a
 * safe moment with `visit`.
 *
 * @example
 * const Answer = component('Answer', f64());
 *
 * const ask = system('ask', { tasks: Tasks }, ({ tasks }) => {
 *   tasks.spawn('think', async ({ compute, visit }) => {
 *     const answer = await compute((a, b) => a * b, 6, 7);
 *     await visit((world) => world.spawn(Answer(answer)));
 *   });
 * });
 */
export const Tasks: ResourceType<TaskStarter, TaskStarter, never> = resource('Tasks', runnerOf);

/** Lets in the tasks that are waiting for the world. */
export function keepAppointments(world: World): void {
  runners.get(world)?.keepAppointments();
}

/** Cancels those that are running, and reports any that failed after the last frame began. */
export function endTasks(world: World): void {
  runners.get(world)?.endAll();
}
