import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from '@codemirror/autocomplete';
import { Annotation, type Extension, Transaction } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Suggestion } from '../language/protocol.ts';
import { docCard } from './doc-card.ts';
import type { ScriptFile } from './script-file.ts';

// The list turns pages, because a box that scrolls would have to take the focus.
const OPTIONS_A_PAGE = 8;

const WORD = /[\p{ID_Continue}$#]*/u;
const WHOLE_WORD = new RegExp(`^${WORD.source}$`, 'u');

const autoImport = Annotation.define<true>();

/** Undo takes such a change back together with the completion that caused it. */
export const isAutoImport = (change: Transaction): boolean =>
  change.annotation(autoImport) ?? false;

/** The reader may type on while the edit is worked out, and it is then worked out again. */
async function addImport(
  file: ScriptFile,
  offset: number,
  suggestion: Suggestion,
  pickedAt = Date.now(),
): Promise<void> {
  const doc = file.state()?.doc;
  // The name has gone again, as by Undo.
  if (!doc?.toString().includes(suggestion.name)) return;
  const changes = await file.ask('importEdits', Math.min(offset, doc.length), suggestion);
  if (!changes) return;
  if (file.state()?.doc !== doc) return addImport(file, offset, suggestion, pickedAt);
  // The history joins only changes that are close in time, and the answer may have been slow.
  const annotations = [autoImport.of(true), Transaction.time.of(pickedAt)];
  file.apply({ changes, annotations, scrollIntoView: true });
}

function optionFor(file: ScriptFile, asked: CompletionContext, suggestion: Suggestion): Completion {
  const { name, kind, rank, module, insert, span, needsImport } = suggestion;
  return {
    label: name,
    type: needsImport ? 'import' : kind.replace(/^local /, ''),
    detail: module,
    boost: (15 - rank) * 10,
    async info() {
      const docs = await file.ask('suggestionDocs', asked.pos, suggestion);
      return docs ? docCard(docs) : null;
    },
    apply(view, completion, from, to) {
      const typedSince = view.state.doc.length - asked.state.doc.length;
      const [start, end] = span ? [span.from, Math.max(to, span.to + typedSince)] : [from, to];
      view.dispatch({
        ...insertCompletionText(view.state, insert, start, end),
        annotations: pickedCompletion.of(completion),
      });
      if (needsImport) void addImport(file, start + insert.length, suggestion);
    },
  };
}

async function suggest(
  file: ScriptFile,
  asked: CompletionContext,
): Promise<CompletionResult | null> {
  const { from, text } = asked.matchBefore(WORD) ?? { from: asked.pos, text: '' };
  const isWanted = text ? !/^\d/.test(text) : asked.matchBefore(/(?<!\b\d+|\.)\.|['"]/);
  if (!isWanted && !asked.explicit) return null;
  const suggestions = await file.ask('suggestions', asked.pos);
  // While the service loads, the reader has time to go elsewhere.
  if (!suggestions?.length || !asked.view?.hasFocus) return null;
  const [{ kind, span }] = suggestions;
  // After a quote there is something to offer only if it opened a string.
  if (!asked.explicit && kind !== 'string' && asked.matchBefore(/['"]/)) return null;
  return {
    from: kind === 'string' && span ? span.from : from,
    options: suggestions.map((suggestion) => optionFor(file, asked, suggestion)),
    // The names to import were chosen by what had been typed, so less text needs a new list.
    validFor: (typed) => typed.startsWith(text) && WHOLE_WORD.test(typed),
  };
}

/** For other files. A script's late answer looks for the list's state in whichever file is on show. */
export const noCompletion: Extension = autocompletion({ override: [] });

/** The list of names that fit at the caret. Picking one that is not imported yet imports it. */
export function completion(file: ScriptFile): Extension {
  return [
    autocompletion({
      override: [(context) => suggest(file, context)],
      maxRenderedOptions: OPTIONS_A_PAGE,
    }),
    keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  ];
}
