import {
  checkName,
  describe,
  failure,
  resource,
  type ResourceType,
  type World,
} from '../ecs/index.ts';
import { VirtualTime } from '../time/index.ts';
import { runOffThread } from './off-thread.ts';
import type { Task, TaskContext } from './task.ts';

interface Appointment {
  /** The virtual time from which it is due. */
  readonly due: number;
  keep(): void;
}

/** Starts async functions. */
export interface TaskStarter {
  /**
   * Starts `work` now. If it throws, the error goes to the app's error handler in the next frame.
   * It is cancelled when the app ends.
   */
  spawn<T>(name: string, work: (context: TaskContext) => Promise<T>): Task<T>;
  /** How many tasks are running. */
  readonly count: number;
}

class TaskRunner implements TaskStarter {
  readonly #world: World;
  readonly #running = new Set<Task<unknown>>();
  readonly #appointments = new Set<Appointment>();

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
        if (!end('failed')) return;
        const keep = (): void =>
          this.#world.errors.report(failure(`Task '${name}'`, cause), { kind: 'task', name });
        this.#appointments.add({ due: 0, keep });
      },
    );
    return task;
  }

  keepAppointments(): void {
    if (this.#appointments.size === 0) return;
    const { elapsed } = this.#world.resource(VirtualTime);
    for (const appointment of [...this.#appointments]) {
      if (appointment.due <= elapsed && this.#appointments.delete(appointment)) appointment.keep();
    }
    this.#world.commandQueue.flush();
  }

  cancelAll(): void {
    for (const task of this.#running) task.cancel();
  }

  #contextFor(signal: AbortSignal): TaskContext {
    return {
      signal,
      visit: (use) => this.#book(0, signal, use),
      sleep: (seconds) => {
        if (!(seconds >= 0))
          throw new RangeError(`sleep() takes seconds, but got ${describe(seconds)}.`);
        return this.#book(this.#world.resource(VirtualTime).elapsed + seconds, signal, () => {});
      },
      compute: async (work, ...args) =>
        (await runOffThread(work, args, false, signal).next()).value as never,
      stream: (produce, ...args) =>
        runOffThread(produce, args, true, signal) as AsyncIterable<never>,
    };
  }

  #book<T>(due: number, signal: AbortSignal, use: (world: World) => T): Promise<T> {
    const promise = new Promise<T>((resolve, reject) => {
      signal.throwIfAborted();
      const cancel = (): void => {
        this.#appointments.delete(appointment);
        // Being cancelled is no fault, even for a promise that nobody is awaiting.
        promise.catch(() => {});
        reject(signal.reason);
      };
      const appointment: Appointment = {
        due,
        keep: () => {
          signal.removeEventListener('abort', cancel);
          try {
            resolve(use(this.#world));
          } catch (error) {
            reject(error);
          }
        },
      };
      signal.addEventListener('abort', cancel);
      this.#appointments.add(appointment);
    });
    return promise;
  }
}

const Runner = resource('Tasks', (world) => new TaskRunner(world));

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
export const Tasks: ResourceType<TaskStarter, TaskStarter, never> = Runner;

/** Lets in the tasks that are waiting for the world. */
export function keepAppointments(world: World): void {
  if (world.hasResource(Runner)) world.resource(Runner).keepAppointments();
}

export function cancelTasks(world: World): void {
  if (world.hasResource(Runner)) world.resource(Runner).cancelAll();
}
