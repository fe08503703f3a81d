import { messageOf } from '../ecs/index.ts';
import { isInGesture } from '../platform/index.ts';

interface Means {
  /** As a sentence would name it. */
  readonly name: string;
  isHeld(): boolean;
  request(): Promise<void> | undefined;
  release(): void;
}

/** Something that a browser grants only during a gesture, and that the user can take away. */
export class Privilege {
  readonly #means: Means;
  #state: 'none' | 'asking' | 'refused' | 'held' = 'none';

  constructor(means: Means) {
    this.#means = means;
  }

  get isHeld(): boolean {
    return this.#means.isHeld();
  }

  get isAsking(): boolean {
    return this.#state === 'asking';
  }

  /** Works towards a wish. Returns whether the wish still stands. */
  pursue(isWanted: boolean): boolean {
    if (this.isHeld) {
      if (!isWanted && this.#state !== 'none') this.#means.release();
      this.#state = isWanted ? 'held' : 'none';
    } else if (this.#state === 'held' || this.#state === 'refused') {
      this.#state = 'none';
      return false;
    } else if (isWanted && this.#state === 'none' && isInGesture()) {
      void this.#ask();
    }
    return isWanted;
  }

  async #ask(): Promise<void> {
    this.#state = 'asking';
    try {
      const answer = this.#means.request();
      // A browser that gives no promise says nothing of a refusal, so the next gesture tries again.
      await answer;
      this.#state = answer ? 'held' : 'none';
    } catch (error) {
      this.#state = 'refused';
      console.warn(`The browser refused ${this.#means.name}. ${messageOf(error)}`);
    }
  }
}
