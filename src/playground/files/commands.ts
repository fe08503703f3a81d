import { ENTRY_FILE, type SourceFile } from '../program.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { NameForm } from './name-form.ts';
import { ENTRY_IS_FIXED, freeName, MAX_FILES, nameProblem, TOO_MANY_FILES } from './names.ts';
import { renameFile } from './rename.ts';

/** Changes which files there are. Renaming and deleting act on the open one. */
export class FileCommands {
  readonly #workbench: Workbench;
  readonly #form: NameForm;
  /** Newest last. The offer to restore outlasts typing and Reset, since the text is nowhere else. */
  readonly #deleted: { file: SourceFile; index: number }[] = [];

  constructor(workbench: Workbench) {
    const { root, workspace } = (this.#workbench = workbench);
    this.#form = new NameForm(root);
    workspace.subscribe(() => this.#offerRestore());
  }

  add(): void {
    const { workspace, panel } = this.#workbench;
    this.#form.ask({ label: 'New file name', verb: 'Add', value: '' }, (name) => {
      const problem = nameProblem(name, this.#names);
      if (problem) return problem;
      workspace.setFiles([...workspace.files, { name, text: '' }]);
      panel.jumpTo({ file: name, line: 1 }).catch(() => panel.focusTab(name));
      return undefined;
    });
  }

  rename(): void {
    const { workspace, panel } = this.#workbench;
    const from = this.#changeableFile()?.name;
    if (from === undefined) return;
    this.#form.ask({ label: `New name for ${from}`, verb: 'Rename', value: from }, (name) => {
      const others = this.#names.filter((other) => other !== from);
      if (others.length === workspace.files.length) return `${from} is no longer here.`;
      const problem = nameProblem(name, others);
      if (problem) return problem;
      if (name !== from) workspace.setFiles(renameFile(workspace.files, from, name));
      panel.focusTab(name);
      return undefined;
    });
  }

  delete(): void {
    const { workspace, panel } = this.#workbench;
    const file = this.#changeableFile();
    if (!file) return;
    this.#form.close();
    const index = workspace.files.indexOf(file);
    this.#deleted.push({ file, index });
    workspace.setFiles(workspace.files.toSpliced(index, 1));
    panel.focusTab(this.#names[Math.max(0, index - 1)]);
  }

  get #names(): string[] {
    return this.#workbench.workspace.files.map(({ name }) => name);
  }

  #changeableFile(): SourceFile | undefined {
    const { panel, notices } = this.#workbench;
    if (panel.openFile?.name !== ENTRY_FILE) return panel.openFile;
    notices.say(ENTRY_IS_FIXED);
    return undefined;
  }

  #offerRestore(): void {
    const { workspace, panel, notices } = this.#workbench;
    // Reset, or another tab, may have brought a file back.
    const last = this.#deleted.findLast(
      ({ file }) =>
        !workspace.files.some(({ name, text }) => name === file.name && text === file.text),
    );
    if (!last) return notices.pin('');
    const restore = (): void => {
      if (workspace.files.length >= MAX_FILES) return notices.say(TOO_MANY_FILES);
      this.#deleted.splice(this.#deleted.indexOf(last), 1);
      const name = freeName(last.file.name, this.#names);
      workspace.setFiles(workspace.files.toSpliced(last.index, 0, { ...last.file, name }));
      panel.focusTab(name);
    };
    const dismiss = (): void => {
      this.#deleted.length = 0;
      notices.pin('');
    };
    notices.pin(
      `Deleted ${last.file.name}.`,
      { label: 'Restore', perform: restore },
      { label: 'Dismiss', perform: dismiss },
    );
  }
}
