import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, getTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';

const setTip = StateEffect.define<Tooltip | null>();

const tip = StateField.define<Tooltip | null>({
  create: () => null,
  update(value, change) {
    const set = change.effects.find((effect) => effect.is(setTip));
    if (set) return set.value;
    return change.docChanged || change.selection ? null : value;
  },
  provide: (field) => showTooltip.from(field),
});

function close(view: EditorView): false {
  if (view.state.field(tip)) view.dispatch({ effects: setTip.of(null) });
  return false;
}

function scroll(view: EditorView, pages: number): boolean {
  const shown = view.state.field(tip);
  const dom = shown && getTooltip(view, shown)?.dom;
  if (!dom || dom.scrollHeight <= dom.clientHeight) return false;
  dom.scrollTop += pages * dom.clientHeight * 0.8;
  return true;
}

/** Shows `dom` at the caret until that moves, and has it read aloud: the keyboard's hover. */
export function pinTip(view: EditorView, dom: HTMLElement): void {
  dom.classList.add('cm-pinnedTip');
  // A click on it would otherwise take the focus, which closes it.
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  const pos = view.state.selection.main.head;
  view.dispatch({ effects: setTip.of({ pos, create: () => ({ dom }) }) });
  view.dispatch({ effects: EditorView.announce.of(dom.innerText) });
}

export const pinnedTips: Extension = [
  tip,
  EditorView.domEventObservers({ blur: (_, view) => close(view) }),
  keymap.of([
    { key: 'Escape', run: close },
    { key: 'PageDown', run: (view) => scroll(view, 1) },
    { key: 'PageUp', run: (view) => scroll(view, -1) },
  ]),
];
