import { type Diagnostic, forEachDiagnostic, setDiagnostics } from '@codemirror/lint';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { Span } from '../language/protocol.ts';

/** Who found an error. The reader sees this under its message. */
export type MarkSource = 'TypeScript' | 'Last run';

export interface Mark extends Span {
  message: string;
}

/** A file's errors from both sources, in order, where edits have moved them. */
export function marksOf(state: EditorState): Diagnostic[] {
  const marks: Diagnostic[] = [];
  forEachDiagnostic(state, (mark, from, to) => marks.push({ ...mark, from, to }));
  return marks.sort((a, b) => a.from - b.from);
}

const keyOf = (marks: readonly Mark[]): string =>
  JSON.stringify(marks.map(({ from, to, message }) => `${from} ${to} ${message}`).sort());

/** Replaces the marks of one source, and leaves the other's. */
export function replaceMarks(
  state: EditorState,
  source: MarkSource,
  marks: readonly Mark[],
): TransactionSpec {
  const present = marksOf(state);
  // Setting them again would close an open tooltip.
  if (keyOf(present.filter((mark) => mark.source === source)) === keyOf(marks)) return {};
  return setDiagnostics(state, [
    ...present.filter((mark) => mark.source !== source),
    ...marks.map((mark): Diagnostic => ({ ...mark, severity: 'error', source })),
  ]);
}
