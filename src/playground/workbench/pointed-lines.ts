import type { LineSpan } from '../editor/follow-lines.ts';

export interface FileSpan extends LineSpan {
  file: string;
}

/** Reads a `data-lines` value such as `main.ts:3-9 other.ts:1-2`. */
export function parseLines(value: string): FileSpan[] {
  return [...value.matchAll(/(\S+):(\d+)(?:-(\d+))?/g)].map(([, file, from, to]) => ({
    file,
    from: Number(from),
    to: Number(to ?? from),
  }));
}

/** Reports the lines of whichever `[data-lines]` element was last pointed at or focused. */
export function watchPointedLines(listener: (spans: FileSpan[]) => void): void {
  const owner = (target: EventTarget | null): HTMLElement | null =>
    target instanceof Element ? target.closest('[data-lines]') : null;
  let hovered: HTMLElement | null = null;
  let current: HTMLElement | null = null;
  const point = (element: HTMLElement | null): void => {
    if (element === current) return;
    current = element;
    listener(parseLines(element?.dataset.lines ?? ''));
  };
  const hover = (element: HTMLElement | null): void => {
    if (element === hovered) return;
    hovered = element;
    point(hovered ?? owner(document.activeElement));
  };
  document.addEventListener('pointerover', ({ target }) => hover(owner(target)));
  document.addEventListener('pointerout', ({ relatedTarget }) => hover(owner(relatedTarget)));
  document.addEventListener('focusin', ({ target }) => point(owner(target) ?? hovered));
  document.addEventListener('focusout', ({ relatedTarget }) => {
    point(owner(relatedTarget) ?? hovered);
  });
}
