/** An element of the page's. What is set through this can be put back as it was. */
export class Borrowed {
  readonly #element: HTMLElement;
  readonly #styles = new Map<string, { original: string; value: string }>();
  readonly #attributes = new Map<string, string | null>();

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Undefined restores the original. Setting what was set last writes nothing. */
  setStyle(name: string, value: string | undefined): void {
    const { style } = this.#element;
    const known = this.#styles.get(name);
    if (known?.value === value) return;
    const original = known?.original ?? style.getPropertyValue(name);
    style.setProperty(name, value ?? original);
    if (value === undefined) this.#styles.delete(name);
    else this.#styles.set(name, { original, value });
  }

  setAttribute(name: string, value: string | undefined): void {
    const element = this.#element;
    const current = element.getAttribute(name);
    if (!this.#attributes.has(name)) {
      if (value === undefined) return;
      this.#attributes.set(name, current);
    }
    const wanted = value ?? this.#attributes.get(name) ?? null;
    if (value === undefined) this.#attributes.delete(name);
    if (wanted === current) return;
    if (wanted === null) element.removeAttribute(name);
    else element.setAttribute(name, wanted);
  }

  giveBack(): void {
    for (const name of this.#styles.keys()) this.setStyle(name, undefined);
    for (const name of this.#attributes.keys()) this.setAttribute(name, undefined);
  }
}
