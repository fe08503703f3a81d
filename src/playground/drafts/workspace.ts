import type { SourceFile } from '../program.ts';
import { type Draft, fingerprint } from './format.ts';
import type { DraftStore, StorageProblem } from './store.ts';

/** Something about the draft that the reader should know. */
export type DraftNotice = StorageProblem | 'newer' | 'damaged' | 'outdated' | 'other-tab';

const sameFiles = (a: readonly SourceFile[], b: readonly SourceFile[]): boolean =>
  a.length === b.length && a.every(({ name, text }, i) => name === b[i].name && text === b[i].text);

/** The files on screen. Each change is saved as it is made, so leaving the page loses nothing. */
export class Workspace {
  readonly original: readonly SourceFile[];
  notice: DraftNotice | undefined;
  /** Called after any change to the files or the notice. */
  onChange: (() => void) | undefined;

  readonly #store: DraftStore;
  readonly #pristine: Draft;
  readonly #listeners = new Set<() => void>();
  #draft: Draft;
  #beforeReset: Draft | undefined;
  #editedHere = false;

  constructor(original: readonly SourceFile[], store: DraftStore) {
    this.original = original;
    this.#store = store;
    this.#draft = this.#pristine = { base: fingerprint(original), files: original };
    this.refresh();
  }

  get files(): readonly SourceFile[] {
    return this.#draft.files;
  }

  get edited(): boolean {
    return !sameFiles(this.files, this.original);
  }

  get canUndoReset(): boolean {
    return this.#beforeReset !== undefined;
  }

  /** Calls `listener` after each change, once `onChange` has run. Gives a function that ends this. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  edit(name: string, text: string): void {
    this.setFiles(this.files.map((file) => (file.name === name ? { name, text } : file)));
  }

  /** For a change to several files, or to which files there are. */
  setFiles(files: readonly SourceFile[]): void {
    this.#beforeReset = undefined;
    this.#save({ base: this.#draft.base, files });
  }

  reset(): void {
    if (!this.edited) return;
    this.#beforeReset = this.#draft;
    this.#save(this.#pristine);
  }

  undoReset(): void {
    const draft = this.#beforeReset;
    this.#beforeReset = undefined;
    if (draft) this.#save(draft);
  }

  /** Follows what another tab has saved, unless that would replace edits made in this one. */
  refresh(): void {
    const stored = this.#store.read() ?? this.#pristine;
    if (typeof stored === 'string') {
      this.notice = stored;
    } else if (!this.#editedHere) {
      this.#draft = stored;
      this.notice = this.#outdated;
    } else if (!sameFiles(stored.files, this.files)) {
      if (this.notice !== 'full' && this.notice !== 'blocked') this.notice = 'other-tab';
    }
    this.#announce();
  }

  #announce(): void {
    this.onChange?.();
    for (const listener of [...this.#listeners]) listener();
  }

  get #outdated(): DraftNotice | undefined {
    return this.edited && this.#draft.base !== this.#pristine.base ? 'outdated' : undefined;
  }

  #save(draft: Draft): void {
    this.#draft = sameFiles(draft.files, this.original) ? this.#pristine : draft;
    this.#editedHere = this.edited;
    // With no edits of its own left, this tab has nothing to put in place of another's.
    if (!this.edited && this.notice === 'other-tab') this.notice = undefined;
    else this.notice = this.#store.write(this.edited ? draft : undefined) ?? this.#outdated;
    this.#announce();
  }
}
