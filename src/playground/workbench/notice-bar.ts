import type { DraftNotice } from '../drafts/workspace.ts';
import { part } from '../markup.ts';

export type Notice = DraftNotice | 'reset' | 'no-editor' | 'no-clipboard';

const TEXT: Record<Notice, string> = {
  full: "This browser's storage is full, so your edits are not being saved. Copy them before you leave.",
  blocked:
    'This browser blocks storage, so your edits are not being saved. Copy them before you leave.',
  newer:
    'Your saved edits are from a newer version of this site. They are kept, but cannot be opened here.',
  damaged: 'Your saved edits are damaged. They are kept, but cannot be opened.',
  outdated: 'This example has changed since you edited it. Reset to get the new version.',
  'other-tab':
    'Another tab has changed the saved edits. Reload to see them, or type here to replace them.',
  reset: 'The original is back.',
  'no-editor': 'The editor could not be loaded. Check your connection and reload the page.',
  'no-clipboard': 'This browser would not allow copying. Select the code and copy it by hand.',
};

/** Shows one line under the toolbar, or hides it. */
export function showNotice(root: HTMLElement, notice: Notice | undefined): void {
  const bar = part(root, 'notice');
  if (bar.dataset.notice === (notice ?? '')) return;
  bar.dataset.notice = notice ?? '';
  bar.hidden = !notice;
  part(root, 'notice-text').textContent = notice ? TEXT[notice] : '';
  part(root, 'undo').hidden = notice !== 'reset';
}
