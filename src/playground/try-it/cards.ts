import { part } from '../markup.ts';
import type { SourceFile } from '../program.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { type Edit, reversed } from './edit.ts';
import { type Outcome, Suggestions } from './suggestions.ts';

type Files = readonly SourceFile[];

/** The buttons of TryIt.astro. What each offers follows from the files, so it outlasts a reload. */
export class EditCards {
  readonly #workbench: Workbench;
  readonly #edits: Map<HTMLElement, Edit>;
  readonly #suggestions: Suggestions;
  /** The reader's files from before an edit replaced them, until they next change anything. */
  #replaced: { edit: Edit; before: Files; after: Files } | undefined;

  constructor(workbench: Workbench, figures: HTMLElement[]) {
    this.#workbench = workbench;
    this.#edits = new Map(figures.map((figure) => [figure, JSON.parse(figure.dataset.edit ?? '')]));
    this.#suggestions = new Suggestions(workbench.workspace.original, [...this.#edits.values()]);
  }

  update(): void {
    for (const [figure, edit] of this.#edits) {
      const isApplied = Boolean(this.#suggestions.undo(edit, this.#workbench.workspace.files));
      figure.toggleAttribute('data-applied', isApplied);
      part(figure, 'verb').textContent = isApplied ? 'Undo' : 'Apply';
      this.#warn(figure, '');
    }
  }

  press(figure: HTMLElement, button: HTMLElement): void {
    const edit = this.#edits.get(figure) ?? [];
    const { files } = this.#workbench.workspace;
    if (button === part(figure, 'force')) {
      const forced = this.#suggestions.force(edit, files);
      this.#replaced = { edit, before: files, after: forced.files };
      part(figure, 'toggle').focus();
      return this.#make(forced);
    }
    if (this.#replaced?.edit === edit && this.#replaced.after === files) {
      return this.#make({ files: this.#replaced.before, made: [] });
    }
    const outcome = this.#suggestions.undo(edit, files) ?? this.#suggestions.apply(edit, files);
    if (outcome) return this.#make(outcome);
    const names = new Intl.ListFormat('en').format(new Set(edit.map(({ file }) => file)));
    this.#warn(
      figure,
      `You have changed the lines that this edit needs, so nothing was applied. It can start from the original ${names} instead, and Undo then brings yours back.`,
    );
  }

  #warn(figure: HTMLElement, text: string): void {
    part(figure, 'warning').textContent = text;
    part(figure, 'force').hidden = !text;
  }

  #make({ files, made }: Outcome): void {
    const { workspace, panel } = this.#workbench;
    workspace.setFiles(files);
    this.#workbench.run();
    void panel.reveal(
      reversed(made).map(({ file, start, removed }) => ({
        file,
        from: start + 1,
        to: start + Math.max(1, removed.length),
      })),
    );
  }
}
