/** A glide covers 95% of its way in three of these, in seconds. */
const TIME_CONSTANT = 0.003;
/** Seconds after which a glide to silence is below what 16 bits can hold. */
export const FADE_SECONDS = 11 * TIME_CONSTANT;

/** A Web Audio parameter that moves to each new value over a few milliseconds, as a jump would click. */
export class Glide {
  readonly #param: AudioParam;
  #target: number;

  constructor(param: AudioParam, value: number) {
    this.#param = param;
    this.#target = param.value = value;
  }

  to(target: number, now: number): void {
    if (target === this.#target) return;
    this.#target = target;
    // Unlike a linear ramp, this is still smooth if the audio thread has already passed `now`.
    this.#param.setTargetAtTime(target, now, TIME_CONSTANT);
  }
}
