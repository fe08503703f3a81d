import { type EmbeddedExample, part } from '../markup.ts';
import { takeHandOver } from '../share/hand-over.ts';
import { decodeLink } from '../share/link-format.ts';
import { STARTERS } from '../starters/index.ts';
import { startPlayground } from './start.ts';

/** The fragment, unless it only names a place on the page. */
function linkInAddress(): string {
  const fragment = location.hash.slice(1);
  return document.getElementById(fragment) ? '' : fragment;
}

/** The page is built with the first starter. This makes its markup that of `program`. */
function embed(root: HTMLElement, { id, output, files }: EmbeddedExample): void {
  part(root, 'example').textContent = JSON.stringify({ id, output, files });
  part(root, 'stage').dataset.output = output;
  if (id !== STARTERS[0].id) part(root, 'source').replaceChildren();
  if (output === 'canvas') return;
  part(root, 'frame').after(part(root, 'log'));
  part(root, 'console').remove();
}

/** Opens the link or the starter that the address of /playground/ names. */
export function startFullSize(page: HTMLElement, root: HTMLElement): void {
  const fragment = linkInAddress();
  const link = fragment ? decodeLink(fragment) : undefined;
  const shared = link && 'files' in link ? { ...link, id: `link:${link.checksum}` } : undefined;
  const asked = new URLSearchParams(location.search).get('starter');
  const starter = STARTERS.find(({ name }) => name === asked?.toLowerCase()) ?? STARTERS[0];

  embed(root, shared ?? starter);
  part(page, shared ? 'from-link' : `starter-${starter.name}`).ariaCurrent = 'true';
  const refusal = link && 'refusal' in link ? link.refusal : undefined;
  if (refusal) {
    const alert = part(page, 'refusal');
    alert.hidden = false;
    alert.textContent = `This link could not be opened. ${refusal} A starter is shown instead.`;
  }
  const isOwn = takeHandOver(fragment);
  if (isOwn) part(page, 'from-link').textContent = 'From an example';
  const { workspace, notices } = startPlayground(root, {
    isShared: shared !== undefined && !isOwn,
    // A starter that ran would be taken for what the link held.
    waits: refusal !== undefined,
  });
  if (shared && workspace.edited) {
    notices.say('These are your edits to the files in this link. Reset to see them as they came.');
  } else if (!link && asked && asked.toLowerCase() !== starter.name) {
    notices.say(`There is no starter of that name, so this is the ${starter.title} one.`);
  }

  // A page has one program for life, so nothing that is running can be handed another link's code.
  addEventListener('hashchange', () => {
    if (linkInAddress() === fragment) return;
    // With unsaved edits the browser asks first, and the reader may stay.
    root.hidden = !workspace.isUnsaved;
    location.reload();
  });
  // Following the skip link would take the files out of the address.
  document.querySelector('a[href="#content"]')?.addEventListener('click', (event) => {
    event.preventDefault();
    page.querySelector('a')?.focus();
  });
}
