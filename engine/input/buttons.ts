import { describe, type World } from '../ecs/index.ts';
import { LoopProgress, VirtualTime } from '../time/index.ts';

/** When something happened: its frame, and the fixed step that is first to run after it. */
export class Moment {
  readonly #frame: number;
  readonly #step: number;
  readonly #world: World;

  constructor(world: World) {
    const { frames, steps } = world.resource(LoopProgress);
    this.#world = world;
    this.#frame = frames;
    // What happens during a pause must not be news when it ends.
    const { paused, speed } = world.resource(VirtualTime);
    this.#step = paused || speed === 0 ? -1 : steps + 1;
  }

  /** Whether no frame or step that is to come can see it. It gives up on a step that is long in coming. */
  get isPast(): boolean {
    const { frames, steps } = this.#world.resource(LoopProgress);
    return frames > this.#frame && (steps >= this.#step || frames > this.#frame + 240);
  }

  get isNow(): boolean {
    const { frames, steps, isInStep } = this.#world.resource(LoopProgress);
    return isInStep ? steps === this.#step : frames === this.#frame;
  }
}

/**
 * Which of some buttons are down. Each question takes any number of buttons and is true if it holds
 * for one of them, or with none, for any button at all. "Just" means in this frame, or in `FixedUpdate`,
 * since the last step, so each press is seen once in either.
 */
export class ButtonInput<Button extends string> {
  /**
   * The buttons that the program has asked about.
   * @internal
   */
  readonly asked = new Set<string>();
  readonly #world: World;
  readonly #spell: (button: string) => string;
  readonly #held = new Set<Button>();
  readonly #presses = new Map<Button, Moment>();
  /** What was down as each was last pressed. */
  readonly #companions = new Map<Button, Button[]>();
  readonly #releases = new Map<Button, Moment>();

  /**
   * @param spell Gives the form in which a name is kept, and throws if there is no such button.
   * @internal
   */
  constructor(world: World, spell: (button: string) => string) {
    this.#world = world;
    this.#spell = spell;
  }

  /** The buttons that are down, in the order that they were pressed. */
  get held(): Button[] {
    return [...this.#held];
  }

  /** Whether it is down. */
  pressed(...buttons: Button[]): boolean {
    return this.#among(buttons, this.#held).some((button) => this.#held.has(button));
  }

  /** Whether it just went down, even if it is up again already. */
  justPressed(...buttons: Button[]): boolean {
    return this.#among(buttons, this.#presses).some((button) => this.#presses.get(button)?.isNow);
  }

  /** Whether `button` just went down while one of `others` was down, even if both are up again already. */
  justPressedWith(button: Button, ...others: Button[]): boolean {
    const companions = this.#companions.get(this.#among([button], this.#held)[0]) ?? [];
    const wanted = this.#among(others, new Set(companions));
    return this.justPressed(button) && wanted.some((other) => companions.includes(other));
  }

  /** Whether it just came up, or was let go because the window lost focus. */
  justReleased(...buttons: Button[]): boolean {
    return this.#among(buttons, this.#releases).some((button) => this.#releases.get(button)?.isNow);
  }

  /** -1 while a `negative` button is down, 1 while a `positive` one is, and 0 for both or neither. */
  axis(negative: Button | readonly Button[], positive: Button | readonly Button[]): number {
    const isDown = (side: Button | readonly Button[]): number =>
      side.length > 0 && this.pressed(...([side].flat() as Button[])) ? 1 : 0;
    return isDown(positive) - isDown(negative);
  }

  /** @internal */
  set(button: Button, isDown: boolean): void {
    if (this.#held.has(button) === isDown) return;
    if (isDown) this.#companions.set(button, this.held);
    if (isDown) this.#held.add(button);
    else this.#held.delete(button);
    (isDown ? this.#presses : this.#releases).set(button, new Moment(this.#world));
  }

  #among(buttons: Button[], all: { keys(): Iterable<Button> }): Button[] {
    if (buttons.length === 0) return [...all.keys()];
    return buttons.map((button) => {
      const name = this.asked.has(button) ? button : this.#spell(button);
      this.asked.add(name);
      return name as Button;
    });
  }
}

/** A `spell` for a device whose buttons can be listed. */
export function oneNamed(device: string, names: readonly string[]): (button: string) => string {
  return (button) => {
    if (names.includes(button)) return button;
    throw new TypeError(
      `A ${device} has no button ${describe(button)}. It has '${names.join("', '")}'.`,
    );
  };
}
