import { wordsOf } from '../search/words.ts';
import { findElement } from './find-element.ts';

const input = findElement<HTMLInputElement>('#gallery-filter');
const status = findElement('#gallery-status');

/** Shows the cards in which each typed word starts some word, and says how many there are. */
function applyFilter(): void {
  const query = input.value.trim();
  const wanted = wordsOf(query);
  let total = 0;
  for (const section of document.querySelectorAll<HTMLElement>('.gallery section')) {
    let count = 0;
    for (const card of section.querySelectorAll<HTMLElement>('[data-terms]')) {
      const terms = wordsOf(card.dataset.terms ?? '');
      card.hidden = !wanted.every((word) => terms.some((term) => term.startsWith(word)));
      if (!card.hidden) count++;
    }
    section.hidden = count === 0;
    section.style.setProperty('--count', String(count));
    total += count;
  }
  const matches = total === 1 ? '1 example matches' : `${total || 'No'} examples match`;
  const advice = total === 0 ? ' Search, at the top, also looks inside the walkthroughs.' : '';
  status.textContent = wanted.length > 0 ? `${matches} “${query}”.${advice}` : '';
}

input.value = new URLSearchParams(location.search).get('q') ?? '';
applyFilter();

input.addEventListener('input', () => {
  applyFilter();
  const url = new URL(location.href);
  if (input.value) url.searchParams.set('q', input.value);
  else url.searchParams.delete('q');
  history.replaceState(null, '', url);
});
