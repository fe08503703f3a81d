import type { DraftNotice } from '../drafts/workspace.ts';
import { part } from '../markup.ts';

const TEXT: Record<DraftNotice, string> = {
  full: "This browser's storage is full, so your edits are not being saved. Copy them before you leave.",
  blocked:
    'This browser blocks storage, so your edits are not being saved. Copy them before you leave.',
  newer:
    'Your saved edits are from a newer version of this site. They are kept, but cannot be opened here.',
  damaged: 'Your saved edits are damaged. They are kept, but cannot be opened.',
  outdated: 'This example has changed since you edited it. Reset to get the new version.',
  'other-tab':
    'Another tab has changed the saved edits. Reload to see them, or type here to replace them.',
};

/** A button beside a notice. */
export interface NoticeAction {
  label: string;
  perform(): void;
}

/** One line under the toolbar. What is wrong with the draft comes first, and then the latest news. */
export class NoticeBar {
  readonly #root: HTMLElement;
  #problem: DraftNotice | undefined;
  #news: { text: string; action: NoticeAction | undefined } | undefined;

  constructor(root: HTMLElement) {
    this.#root = root;
    part(root, 'notice-action').addEventListener('click', () => {
      // The button is about to go, and focus should not fall back to the top of the page.
      part(root, 'run').focus({ preventScroll: true });
      this.#news?.action?.perform();
    });
  }

  /** Call after each change to the files. It ends the news. */
  follow(problem: DraftNotice | undefined): void {
    [this.#problem, this.#news] = [problem, undefined];
    this.#render();
  }

  say(text: string, action?: NoticeAction): void {
    this.#news = { text, action };
    this.#render();
  }

  #render(): void {
    const text = [this.#problem && TEXT[this.#problem], this.#news?.text].filter(Boolean).join(' ');
    const [words, label] = [part(this.#root, 'notice-text'), this.#news?.action?.label];
    part(this.#root, 'notice').hidden = !text;
    // Writing the same words again would have them read aloud again.
    if (words.textContent !== text) words.textContent = text;
    Object.assign(part(this.#root, 'notice-action'), { textContent: label ?? '', hidden: !label });
  }
}
