import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { LineSpan } from './follow-lines.ts';

const lit = Decoration.line({ class: 'cm-lit' });

export const setLitLines = StateEffect.define<LineSpan[]>();

/** The lines that the prose points at. They go out on any edit. */
export const litLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, { effects, docChanged, newDoc }) {
    const spans = effects.find((effect) => effect.is(setLitLines))?.value as LineSpan[] | undefined;
    if (!spans) return docChanged ? Decoration.none : value;
    const lines = new Set<number>();
    for (const { from, to } of spans) for (let line = from; line <= to; line++) lines.add(line);
    return Decoration.set(
      [...lines].map((line) => lit.range(newDoc.line(line).from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Brings `span` into view. CodeMirror's own scrolling would move the page as well. */
export function scrollEditorTo(view: EditorView, { from, to }: LineSpan): void {
  view.requestMeasure({
    read: () => {
      const blockOf = (line: number): { top: number; bottom: number } =>
        view.lineBlockAt(view.state.doc.line(Math.min(line, view.state.doc.lines)).from);
      const top = blockOf(from).top;
      const bottom = blockOf(to).bottom + 2 * view.documentPadding.top;
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top >= scrollTop && bottom <= scrollTop + clientHeight) return scrollTop;
      return top - Math.max(0, (clientHeight - (bottom - top)) / 2);
    },
    write: (top) => {
      view.scrollDOM.scrollTop = top;
    },
  });
}
