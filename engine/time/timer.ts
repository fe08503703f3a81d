import { local, type System, system } from '../ecs/index.ts';
import { Time } from './time.ts';

/** Sums of fractions fall just short of whole numbers, which would ring a timer a frame late. */
const ROUNDING = 1e-9;

/**
 * Counts towards a duration as you feed it time. Keep one in an `object` field, a resource or a
 * `local`, and tick it from a system.
 *
 * @example
 * const Fuse = component('Fuse', object(() => new Timer(3)));
 *
 * const burn = system('burn', { fuses: query(mut(Fuse)), time: Time }, ({ fuses, time }) => {
 *   fuses.each(({ value: timer }) => timer.tick(time.delta) && console.log('Bang!'));
 * });
 */
export class Timer {
  /** In seconds. */
  readonly duration: number;
  /** Whether it starts again each time it finishes, keeping the time that was left over. */
  readonly repeat: boolean;
  /** While true, `tick` does nothing. */
  paused = false;
  #elapsed = 0;
  #finished = false;

  /** @param options `repeat` defaults to false. */
  constructor(duration: number, { repeat = false }: { readonly repeat?: boolean } = {}) {
    if (!(repeat ? duration > 0 : duration >= 0)) {
      throw new RangeError(
        `A timer needs a duration ${repeat ? 'above 0' : 'of 0 or more'}, but got ${duration}.`,
      );
    }
    this.duration = duration;
    this.repeat = repeat;
  }

  /** Seconds since it started, or last started again. */
  get elapsed(): number {
    return this.#elapsed;
  }

  /** Seconds to go. */
  get remaining(): number {
    return this.duration - this.#elapsed;
  }

  /** How far along it is, from 0 to 1. */
  get fraction(): number {
    return this.duration === 0 ? 1 : this.#elapsed / this.duration;
  }

  /** Whether it has run out. A repeating timer never does. */
  get finished(): boolean {
    return this.#finished;
  }

  /** Adds `delta` seconds, and returns how many times it finished in them: usually 0 or 1. */
  tick(delta: number): number {
    if (!(delta >= 0 && delta < Infinity)) {
      throw new RangeError(`tick() takes seconds, such as time.delta, but got ${delta}.`);
    }
    if (this.paused || this.#finished) return 0;
    this.#elapsed += delta;
    if (this.#elapsed + ROUNDING < this.duration) return 0;
    const laps = this.repeat ? Math.floor((this.#elapsed + ROUNDING) / this.duration) : 1;
    this.#finished = !this.repeat;
    this.#elapsed = this.repeat ? Math.max(0, this.#elapsed - laps * this.duration) : this.duration;
    return laps;
  }

  /** Starts it again from 0. */
  reset(): void {
    this.#elapsed = 0;
    this.#finished = false;
  }
}

/**
 * A condition that holds once every so many seconds of {@link Time}.
 *
 * @example
 * const chime = system('chime', {}, () => console.log('Ding'));
 *
 * new App().addSystems(Update, chime.runIf(every(2)));
 */
/* @__NO_SIDE_EFFECTS__ */
export function every(seconds: number): System<boolean> {
  const create = (): Timer => new Timer(seconds, { repeat: true });
  create();
  return system(
    `every ${seconds} s`,
    { timer: local(create), time: Time },
    ({ timer, time }) => timer.value.tick(time.delta) > 0,
  );
}
