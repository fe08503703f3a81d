import { type Extension, StateEffect, StateField, type Transaction } from '@codemirror/state';
import {
  EditorView,
  keymap,
  showTooltip,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { docCard } from './doc-card.ts';
import type { ScriptFile } from './script-file.ts';

const setHelp = StateEffect.define<Tooltip | null>();

const help = StateField.define<Tooltip | null>({
  create: () => null,
  update(value, { effects, changes }) {
    const set = effects.find((effect) => effect.is(setHelp));
    if (set) return set.value;
    return value && !changes.empty ? { ...value, pos: changes.mapPos(value.pos) } : value;
  },
  provide: (field) => showTooltip.from(field),
});

function startsAnArgument(change: Transaction): boolean {
  const { head } = change.newSelection.main;
  return change.isUserEvent('input.type') && /[(,]/.test(change.newDoc.sliceString(head - 1, head));
}

/** Follows the caret from a typed `(` or `,` until it leaves the call. */
class CallFollower {
  readonly #view: EditorView;
  readonly #file: ScriptFile;
  #following: boolean;
  #asking = false;
  #aloud = false;

  constructor(view: EditorView, file: ScriptFile) {
    this.#view = view;
    this.#file = file;
    // A file may have been left, or renamed, with its help on show.
    this.#following = view.state.field(help) !== null;
    void this.#refresh();
  }

  update({ transactions, docChanged, selectionSet }: ViewUpdate): void {
    if (transactions.some(startsAnArgument)) this.#following = true;
    if (docChanged || selectionSet) void this.#refresh();
  }

  destroy(): void {
    this.#following = false;
  }

  open(): void {
    this.#following = this.#aloud = true;
    void this.#refresh();
  }

  close(): void {
    this.#following = false;
    if (this.#view.state.field(help)) this.#view.dispatch({ effects: setHelp.of(null) });
  }

  async #refresh(): Promise<void> {
    if (!this.#following || this.#asking) return;
    this.#asking = true;
    // The file has its new text only once this update is over.
    await Promise.resolve();
    const { doc, selection } = this.#view.state;
    const { head } = selection.main;
    const call = await this.#file.ask('callHelp', head);
    this.#asking = false;
    if (!this.#following) return;
    const now = this.#view.state;
    if (now.doc !== doc || now.selection.main.head !== head) return this.#refresh();
    if (!call) return this.close();

    const dom = docCard(call);
    dom.classList.add('cm-signatureHelp');
    const line = doc.lineAt(head);
    // A call may have begun far above, and its help belongs over the line being typed.
    const pos = call.from >= line.from ? Math.min(call.from, head) : head;
    this.#view.dispatch({ effects: setHelp.of({ pos, above: true, create: () => ({ dom }) }) });
    if (this.#aloud) this.#view.dispatch({ effects: EditorView.announce.of(dom.innerText) });
    this.#aloud = false;
  }
}

/** The parameters of the call being typed. */
export function signatureHelp(file: ScriptFile): Extension {
  const follower = ViewPlugin.define((view) => new CallFollower(view, file), {
    eventObservers: {
      blur() {
        this.close();
      },
      keydown({ key }) {
        if (key === 'Escape') this.close();
      },
    },
  });
  const open = (view: EditorView): boolean => (view.plugin(follower)?.open(), true);
  return [help, follower, keymap.of([{ key: 'Mod-Shift-Space', run: open }])];
}
