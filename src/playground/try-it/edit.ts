import { diffArrays } from 'diff';
import type { SourceFile } from '../program.ts';

/** Lines of an example's original file, and what takes their place. */
export interface Change {
  file: string;
  /** How many lines come before them. */
  start: number;
  removed: string[];
  added: string[];
}

/** A walkthrough's suggested edit. Its changes to each file are in order, and do not overlap. */
export type Edit = readonly Change[];

type Files = readonly SourceFile[];

const MAX_EDIT_LENGTH = 1000;

const linesOf = (files: Files, file: string): string[] | undefined =>
  files.find(({ name }) => name === file)?.text.split('\n');

/** Makes an edit to the very files that it was written for. */
export function withEdit<File extends SourceFile>(files: readonly File[], edit: Edit): File[] {
  return files.map((source) => {
    const lines = source.text.split('\n');
    for (const { file, start, removed, added } of edit.toReversed()) {
      if (file === source.name) lines.splice(start, removed.length, ...added);
    }
    return { ...source, text: lines.join('\n') };
  });
}

/** The edit that undoes `edit`. */
export function reversed(edit: Edit): Edit {
  const growth = new Map<string, number>();
  return edit.map(({ file, start, removed, added }) => {
    const before = growth.get(file) ?? 0;
    growth.set(file, before + added.length - removed.length);
    return { file, start: start + before, removed: added, added: removed };
  });
}

/** Where each surviving line of `before` is in `after`. The places past either end survive too. */
function survivors(before: string[], after: string[]): Map<number, number> {
  const places = new Map([
    [-1, -1],
    [before.length, after.length],
  ]);
  let [i, j] = [0, 0];
  const runs = diffArrays(before, after, { maxEditLength: MAX_EDIT_LENGTH }) ?? [];
  for (const { added, removed, count } of runs) {
    for (let n = 0; n < count && !added && !removed; n++) places.set(i + n, j + n);
    if (!added) i += count;
    if (!removed) j += count;
  }
  return places;
}

/**
 * Rewrites an edit of `base` for `current`, a later state of those files. Gives nothing if a line
 * that it would replace has changed, or if anything has come between the lines around an insertion.
 */
export function rebased(edit: Edit, base: Files, current: Files): Edit | undefined {
  const moved: Change[] = [];
  for (const change of edit) {
    const [before, after] = [linesOf(base, change.file), linesOf(current, change.file)];
    if (!before || !after) return undefined;
    const places = survivors(before, after);
    const { start, removed } = change;
    const needed = removed.length > 0 ? removed.map((_, n) => start + n) : [start - 1, start];
    const shifts = new Set(needed.map((line) => (places.get(line) ?? NaN) - line));
    const [shift] = shifts;
    if (shifts.size > 1 || Number.isNaN(shift)) return undefined;
    moved.push({ ...change, start: start + shift });
  }
  return moved;
}
