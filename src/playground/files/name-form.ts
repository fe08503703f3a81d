import { part } from '../markup.ts';

interface Question {
  label: string;
  /** On the button that accepts the name. */
  verb: string;
  value: string;
}

/** The row under the toolbar that asks for a file's name. */
export class NameForm {
  readonly #form: HTMLElement;
  readonly #input: HTMLInputElement;
  #opener: Element | null = null;

  constructor(root: HTMLElement) {
    const form = (this.#form = part(root, 'name-form'));
    this.#input = part(form, 'name') as HTMLInputElement;
    const cancel = (): void => {
      this.close();
      if (this.#opener instanceof HTMLElement) this.#opener.focus();
    };
    part(form, 'name-cancel').addEventListener('click', cancel);
    form.addEventListener('keydown', ({ key }) => key === 'Escape' && cancel());
    this.#input.addEventListener('input', () => this.#complain(''));
  }

  /** Stays open for as long as `accept` answers with a problem. */
  ask({ label, verb, value }: Question, accept: (name: string) => string | undefined): void {
    const [form, input] = [this.#form, this.#input];
    this.#opener = document.activeElement;
    part(form, 'name-label').textContent = label;
    part(form, 'name-accept').textContent = verb;
    this.#complain('');
    form.hidden = false;
    form.onsubmit = (event) => {
      event.preventDefault();
      const problem = accept(input.value.trim());
      if (!problem) return this.close();
      this.#complain(problem);
      input.focus();
    };
    input.value = value;
    input.focus();
    input.setSelectionRange(0, Math.max(0, value.lastIndexOf('.')));
  }

  close(): void {
    this.#form.hidden = true;
  }

  #complain(problem: string): void {
    part(this.#form, 'name-problem').textContent = problem;
    this.#input.ariaInvalid = String(problem !== '');
  }
}
