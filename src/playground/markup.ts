import type { SourceFile } from './program.ts';

/** What Stage.astro embeds of an example. */
export interface EmbeddedExample {
  id: string;
  output: 'canvas' | 'console';
  files: readonly SourceFile[];
}

export interface TitledExample extends EmbeddedExample {
  title: string;
}

/** Finds the element that a component marked with `data-part="name"`. */
export function part(root: ParentNode, name: string): HTMLElement {
  const element = root.querySelector<HTMLElement>(`[data-part="${name}"]`);
  if (!element) throw new Error(`The playground's markup has no part named "${name}".`);
  return element;
}

export function readExample(root: ParentNode): EmbeddedExample {
  return JSON.parse(part(root, 'example').textContent);
}

/** Calls `listener` now and whenever `element` comes on to the screen or leaves it. */
export function watchVisibility(element: Element, listener: (visible: boolean) => void): void {
  new IntersectionObserver((entries) => {
    listener(entries[entries.length - 1].isIntersecting);
  }).observe(element);
}
