import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { isAutoImport } from './completion.ts';
import { litLines } from './lit-lines.ts';
import { editorTheme } from './theme.ts';
import { wgsl } from './wgsl.ts';

const UNTIL_A_KEY_IS_PRESSED_MS = 24 * 60 * 60 * 1000;

function releaseTabOnEscape({ key }: KeyboardEvent, view: EditorView): void {
  if (key === 'Escape') view.setTabFocusMode(UNTIL_A_KEY_IS_PRESSED_MS);
}

// Tab indents, and Escape then Tab leaves. Someone who is only tabbing past needs neither.
const tabThrough = EditorView.domEventObservers({
  focus: (_, view) => view.setTabFocusMode(UNTIL_A_KEY_IS_PRESSED_MS),
  pointerdown: (_, view) => void setTimeout(() => view.setTabFocusMode(false)),
  input: (_, view) => view.setTabFocusMode(false),
  // CodeMirror's own Escape lasts two seconds, and is lost if the key also closes something.
  keydown: releaseTabOnEscape,
  keyup: releaseTabOnEscape,
});

export function extensionsFor(fileName: string): Extension {
  return [
    fileName.endsWith('.wgsl') ? wgsl : typescriptLanguage,
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history({ joinToEvent: (change, adjacent) => adjacent || isAutoImport(change) }),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    litLines,
    editorTheme,
    tabThrough,
    EditorState.tabSize.of(2),
    EditorView.contentAttributes.of({
      'aria-label': 'Example source',
      'aria-describedby': 'playground-keys',
      tabindex: '0',
    }),
    keymap.of([
      ...closeBracketsKeymap,
      // That one is Run, which the page handles.
      ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
      ...historyKeymap,
      ...searchKeymap,
      indentWithTab,
    ]),
  ];
}
