import { findElement } from '../components/find-element.ts';
import { resultItem } from './result-item.ts';
import { searchSite } from './search-index.ts';

const PAGE_SIZE = 10;

const UNAVAILABLE = import.meta.env.DEV
  ? 'The dev server searches the last build, and there is none. Run "npm run build" once.'
  : 'Search could not load. Check your connection, then type again.';

/** Keeps the dialog's status, category filters and results in step with what is typed. */
export class ResultsView {
  /** Resolves when the results of the latest search are on show. */
  settled: Promise<void> = Promise.resolve();

  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  readonly #status: HTMLElement;
  readonly #more: HTMLElement;
  readonly #filters: HTMLButtonElement[];
  readonly #hint: string;
  #category = '';
  #latest = 0;

  constructor(dialog: HTMLElement) {
    this.#input = findElement('input', dialog);
    this.#list = findElement('ul', dialog);
    this.#status = findElement('[role="status"]', dialog);
    this.#more = findElement('.more', dialog);
    this.#filters = [...dialog.querySelectorAll<HTMLButtonElement>('.filters button')];
    this.#hint = this.#status.textContent;

    this.#input.addEventListener('input', () => this.#refresh());
    this.#more.addEventListener('click', async () => {
      const shown = this.links.length;
      await this.#refresh(shown + PAGE_SIZE);
      this.links[shown]?.focus();
    });
    for (const filter of this.#filters) {
      filter.addEventListener('click', () => {
        this.#category = filter.value;
        void this.#refresh();
      });
    }
  }

  get links(): HTMLAnchorElement[] {
    return [...this.#list.querySelectorAll('a')];
  }

  #refresh(limit = PAGE_SIZE): Promise<void> {
    const turn = ++this.#latest;
    this.#list.ariaBusy = 'true';
    return (this.settled = this.#show(turn, limit));
  }

  async #show(turn: number, limit: number): Promise<void> {
    const query = this.#input.value.trim();
    if (query === '') this.#category = '';
    const found = await searchSite(query, this.#category)
      .then(async ({ hits, counts }) => {
        const shown = await Promise.all(hits.slice(0, limit).map((load) => load()));
        return { shown, counts, total: hits.length };
      })
      .catch(() => undefined);
    if (turn !== this.#latest) return;

    const { shown = [], counts = {}, total = 0 } = found ?? {};
    this.#list.replaceChildren(...shown.map(resultItem));
    this.#list.ariaBusy = 'false';
    if (limit === PAGE_SIZE) this.#list.parentElement?.scrollTo(0, 0);
    this.#more.hidden = shown.length >= total;
    this.#showFilters(counts);
    this.#status.textContent = found ? this.#summary(query, total) : UNAVAILABLE;
  }

  #summary(query: string, total: number): string {
    const scope = this.#category && ` in ${this.#category}`;
    if (query === '') return this.#hint;
    if (total === 0) return `Nothing${scope} matches “${query}”. Try fewer or other words.`;
    return `${total} ${total === 1 ? 'result' : 'results'}${scope}`;
  }

  #showFilters(counts: Record<string, number>): void {
    const all = Object.values(counts).reduce((sum, count) => sum + count, 0);
    for (const filter of this.#filters) {
      const count = filter.value === '' ? all : (counts[filter.value] ?? 0);
      const isChosen = filter.value === this.#category;
      const isWayOut = isChosen || filter.value === '';
      filter.ariaPressed = String(isChosen);
      filter.hidden = count === 0 && !(isWayOut && this.#category !== '');
      findElement('.count', filter).textContent = String(count);
    }
  }
}
