import type { DraftNotice, Workspace } from '../drafts/workspace.ts';
import { part } from '../markup.ts';

const UNSAVED = 'so your edits are not being saved. Copy or download them before you leave.';
const TEXT: Record<DraftNotice, string> = {
  full: `This browser's storage is full, ${UNSAVED}`,
  blocked: `This browser blocks storage, ${UNSAVED}`,
  newer:
    'Your saved edits are from a newer version of this site. They are kept, but cannot be opened here.',
  damaged: 'Your saved edits are damaged. They are kept, but cannot be opened.',
  outdated:
    'This example has changed since you edited it. Your edits are shown; Reset gets the new version.',
  'other-tab': 'Another tab has changed the saved edits. Both versions are kept.',
  kept: 'You edited this in two tabs, and the other version is kept.',
};

/** A button beside a notice. */
export interface NoticeAction {
  label: string;
  perform(): void;
}

/** Under the toolbar: a line for what is wrong with the draft, one that is pinned, and one for news. */
export class NoticeBar {
  readonly #root: HTMLElement;
  readonly #workspace: Workspace;

  constructor(root: HTMLElement, workspace: Workspace) {
    this.#root = root;
    this.#workspace = workspace;
  }

  /** Call after each change to the workspace. It ends the news. */
  follow(): void {
    const workspace = this.#workspace;
    const { notices } = workspace;
    const actions: NoticeAction[] = [];
    if (notices.includes('outdated')) {
      actions.push({ label: 'Got it', perform: () => workspace.acceptOutdated() });
    }
    if (notices.includes('other-tab') || notices.includes('kept')) {
      actions.push({ label: 'Switch to the other', perform: () => workspace.switchVersion() });
    }
    if (notices.includes('kept')) {
      const perform = (): void =>
        this.say('The other version is gone.', {
          label: 'Undo',
          perform: workspace.discardVersion(),
        });
      actions.push({ label: 'Discard the other', perform });
    }
    this.#show('draft-notice', notices.map((notice) => TEXT[notice]).join(' '), actions);
    this.say('');
  }

  /** Shows news until the next news, or the next change to the files. */
  say(text: string, ...actions: NoticeAction[]): void {
    this.#show('notice', text, actions);
  }

  /** Shows an offer that neither news nor typing ends. An empty text takes it away. */
  pin(text: string, ...actions: NoticeAction[]): void {
    this.#show('pinned-notice', text, actions);
  }

  /** Shows news with a value under it, selected for copying by hand. */
  offer(text: string, label: string, value: string): void {
    this.say(text);
    const field = document.createElement('input');
    Object.assign(field, { value, ariaLabel: label, readOnly: true });
    field.addEventListener('focus', () => field.select());
    part(this.#root, 'notice').append(field);
    field.focus();
  }

  #show(name: string, text: string, actions: NoticeAction[]): void {
    const line = part(this.#root, name);
    const [words, ...controls] = line.children;
    line.hidden = !text;
    // Writing the same words again would have them read aloud again.
    if (words.textContent !== text) words.textContent = text;
    const labels = actions.map(({ label }) => label);
    if (
      controls.length !== labels.length ||
      controls.some(({ textContent }, index) => textContent !== labels[index])
    ) {
      for (const control of controls) control.remove();
      for (const textContent of labels) {
        line.append(Object.assign(document.createElement('button'), { textContent }));
      }
    }
    line.querySelectorAll('button').forEach((button, index) => {
      button.onclick = () => {
        actions[index].perform();
        // If the button has gone, focus should not fall back to the top of the page.
        if (document.activeElement !== document.body) return;
        part(this.#root, 'run').focus({ preventScroll: true });
      };
    });
  }
}
