import { decodeDraft, type Draft, encodeDraft, hashText } from './format.ts';

export type StorageProblem = 'full' | 'blocked';

/** One example's draft in localStorage. */
export class DraftStore {
  readonly key: string;
  readonly #id: string;

  constructor(id: string) {
    this.#id = id;
    this.key = `covey:draft:${id}`;
  }

  read(): Draft | 'newer' | 'damaged' | undefined {
    try {
      const stored = localStorage.getItem(this.key);
      return stored === null ? undefined : decodeDraft(stored);
    } catch {
      // Blocked storage is worth a word only once there is something to save.
      return undefined;
    }
  }

  /** Saves `draft`, or removes the saved one. Says what went wrong, if anything did. */
  write(draft: Draft | undefined): StorageProblem | undefined {
    try {
      const stored = localStorage.getItem(this.key);
      if (stored !== null && typeof decodeDraft(stored) === 'string') {
        if (!draft) return undefined;
        // We cannot read it, but it is still somebody's work.
        localStorage.setItem(`covey:unread-draft:${this.#id}:${hashText(stored)}`, stored);
      }
      if (draft) localStorage.setItem(this.key, encodeDraft(draft));
      else localStorage.removeItem(this.key);
      return undefined;
    } catch (error) {
      if (!draft) return undefined;
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
  }
}
