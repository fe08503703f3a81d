import { ContentError } from '../catalog/content-error.ts';
import type { SourceFile } from '../playground/program.ts';
import type { Change, Edit } from '../playground/try-it/edit.ts';

export interface DiffLine {
  sign: ' ' | '-' | '+';
  text: string;
}

/** Lines that follow one another in a file. */
export interface Hunk {
  file: string;
  /** How many of the file's lines come before them. */
  start: number;
  lines: DiffLine[];
}

export const oldLines = (lines: DiffLine[]): string[] =>
  lines.filter(({ sign }) => sign !== '+').map(({ text }) => text);

function splitHunks(diff: string, fail: (message: string) => never): Omit<Hunk, 'start'>[] {
  const hunks = [{ file: 'main.ts', lines: [] as DiffLine[] }];
  for (const line of diff.split('\n')) {
    const { file, lines } = hunks[hunks.length - 1];
    const sign = line[0] ?? ' ';
    if (line.startsWith('@@')) hunks.push({ file: line.slice(2).trim() || file, lines: [] });
    else if (sign === ' ' || sign === '-' || sign === '+')
      lines.push({ sign, text: line.slice(1) });
    else fail(`start "${line}" with "-", "+" or a space.`);
  }
  return hunks.filter(({ lines }) => lines.length > 0);
}

function changesOf({ file, start, lines }: Hunk): Change[] {
  const changes: Change[] = [];
  let [line, isInChange] = [start, false];
  for (const { sign, text } of lines) {
    if (sign !== ' ') {
      if (!isInChange) changes.push({ file, start: line, removed: [], added: [] });
      changes[changes.length - 1][sign === '-' ? 'removed' : 'added'].push(text);
    }
    isInChange = sign !== ' ';
    if (sign !== '+') line++;
  }
  return changes;
}

/** Finds the lines of a walkthrough's `diff` block in the example's files. An error blames `at`. */
export function readDiff(
  diff: string,
  files: readonly SourceFile[],
  at: string,
): { hunks: Hunk[]; edit: Edit } {
  const fail = (message: string): never => {
    throw new ContentError([`${at}: in this edit, ${message}`]);
  };
  const ends = new Map<string, number>();
  const hunks = splitHunks(diff, fail).map(({ file, lines }): Hunk => {
    const source =
      files.find(({ name }) => name === file)?.text.split('\n') ??
      fail(`there is no ${file}. Use one of ${files.map(({ name }) => name).join(', ')}.`);
    const old = oldLines(lines);
    if (old.length === 0) fail('add a line that is already there, to say where the new ones go.');
    const [start, second] = [...source.keys()].filter((first) =>
      old.every((text, n) => source[first + n] === text),
    );
    if (start === undefined) {
      const stray = old.find((text) => !source.includes(text));
      if (stray !== undefined)
        fail(`"${stray}" is not a line of ${file}. Copy it, indent and all.`);
      fail(`the lines from "${old[0]}" are not together in ${file}. Put "@@" at each gap.`);
    }
    if (second !== undefined) fail(`"${old[0]}" is in ${file} twice. Add the line before it.`);
    if (start < (ends.get(file) ?? 0))
      fail(`put the parts in the order that they have in ${file}.`);
    ends.set(file, start + old.length);
    return { file, start, lines };
  });
  const edit = hunks.flatMap(changesOf);
  if (edit.every(({ removed, added }) => JSON.stringify(removed) === JSON.stringify(added))) {
    fail('nothing changes. Mark lines with "-" and "+".');
  }
  return { hunks, edit };
}
