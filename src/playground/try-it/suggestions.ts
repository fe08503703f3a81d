import type { SourceFile } from '../program.ts';
import { type Edit, rebased, reversed, withEdit } from './edit.ts';

type Files = readonly SourceFile[];

/** New files, and the edit that was last made to them. */
export interface Outcome {
  files: Files;
  made: Edit;
}

const outcomeOf = (files: Files, made: Edit | undefined): Outcome | undefined =>
  made && { files: withEdit(files, made), made };

/** A page's suggested edits, and what each would do to the reader's files. */
export class Suggestions {
  readonly #original: Files;
  readonly #edits: readonly Edit[];

  constructor(original: Files, edits: readonly Edit[]) {
    this.#original = original;
    this.#edits = edits;
  }

  /** Gives nothing if the edit is not in `files`. */
  undo(edit: Edit, files: Files): Outcome | undefined {
    return outcomeOf(files, rebased(reversed(edit), withEdit(this.#original, edit), files));
  }

  /** Gives nothing if the reader's own changes are in the way. Other suggestions make way. */
  apply(edit: Edit, files: Files): Outcome | undefined {
    const onto = (base: Files): Outcome | undefined =>
      outcomeOf(base, rebased(edit, this.#original, base));
    const without = (base: Files, other: Edit): Files => this.undo(other, base)?.files ?? base;
    const others = this.#edits.filter((other) => other !== edit);
    const bases = [files, ...others.map((other) => without(files, other))];
    return [...bases, others.reduce(without, files)].map(onto).find(Boolean);
  }

  /** Applies the edit to the originals of the files that it touches, whatever is in them now. */
  force(edit: Edit, files: Files): Outcome {
    const fresh = this.#original.filter(({ name }) => edit.some(({ file }) => file === name));
    const byName = new Map([...files, ...fresh].map((file) => [file.name, file]));
    return { files: withEdit([...byName.values()], edit), made: edit };
  }
}
