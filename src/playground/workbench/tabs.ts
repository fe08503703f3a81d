/** The row of file names above the editor. */
export class FileTabs {
  readonly #list: HTMLElement;
  readonly #panel: HTMLElement;
  readonly #onSelect: (name: string) => void;
  #names: string[] = [];
  #selected = '';

  constructor(list: HTMLElement, panel: HTMLElement, onSelect: (name: string) => void) {
    this.#list = list;
    this.#panel = panel;
    this.#onSelect = onSelect;
    list.addEventListener('keydown', (event) => {
      const at = this.#names.indexOf(this.#selected);
      const moves = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
      if (!(event.key in moves)) return;
      event.preventDefault();
      const index = moves[event.key as keyof typeof moves] % this.#names.length;
      this.focus(this.#names.at(index) ?? this.#selected);
    });
  }

  get selected(): string {
    return this.#selected;
  }

  /** `edited` names the files that differ from the example's. */
  setFiles(names: string[], edited: string[]): void {
    if (names.join('/') !== this.#names.join('/')) {
      this.#names = names;
      this.#list.replaceChildren(...names.map((name) => this.#createTab(name)));
      this.select(names.includes(this.#selected) ? this.#selected : names[0]);
    }
    names.forEach((name, index) => {
      this.#list.children[index].toggleAttribute('data-edited', edited.includes(name));
    });
  }

  select(name: string): void {
    if (!this.#names.includes(name)) return;
    this.#selected = this.#panel.ariaLabel = name;
    this.#list.querySelectorAll('button').forEach((tab) => {
      const selected = tab.textContent === name;
      tab.ariaSelected = String(selected);
      tab.tabIndex = selected ? 0 : -1;
      if (selected && this.#names.length > 1) this.#reveal(tab);
    });
    this.#onSelect(name);
  }

  focus(name: string): void {
    this.select(name);
    this.#list.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  }

  /** `scrollIntoView` would move the page as well. */
  #reveal(tab: HTMLElement): void {
    const [row, { left, right }] = [
      this.#list.getBoundingClientRect(),
      tab.getBoundingClientRect(),
    ];
    this.#list.scrollLeft += Math.min(left - row.left, Math.max(0, right - row.right));
  }

  #createTab(name: string): HTMLElement {
    const tab = Object.assign(document.createElement('button'), { role: 'tab', textContent: name });
    tab.addEventListener('click', () => this.select(name));
    return tab;
  }
}
