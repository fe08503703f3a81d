import { diffArrays } from 'diff';

/** Lines `from` to `to` inclusive, counted from 1. */
export interface LineSpan {
  from: number;
  to: number;
}

// Indentation is ignored, so that wrapping code in a block does not lose it.
const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
const countOf = (lines: string[], line: string): number => lines.filter((l) => l === line).length;

/**
 * Finds where `span` of `original` is in `current`. Gives nothing once those lines are mostly gone
 * or cannot be told from others like them, since no highlight is better than a wrong one.
 */
export function followLines(
  original: string,
  current: string,
  span: LineSpan,
): LineSpan | undefined {
  const before = linesOf(original);
  const after = linesOf(current);
  if (span.from < 1 || span.to < span.from || span.to > before.length) return undefined;

  /** For each surviving line of the span, its index before and after. */
  const kept: [number, number][] = [];
  let [i, j] = [0, 0];
  const changes = diffArrays(before, after, { maxEditLength: 1000 }) ?? [];
  for (const { added, removed, count } of changes) {
    for (let n = 0; n < count && !added && !removed; n++) {
      if (i + n + 1 >= span.from && i + n < span.to) kept.push([i + n, j + n]);
    }
    if (!added) i += count;
    if (!removed) j += count;
  }

  // Blank lines and closing brackets match anywhere, so they prove nothing.
  const telling = (line: string): boolean => /\w/.test(line);
  const anchors = kept.filter(
    ([index]) =>
      telling(before[index]) && countOf(before, before[index]) === countOf(after, before[index]),
  );
  const needed = before.slice(span.from - 1, span.to).filter(telling).length / 2;
  if (anchors.length === 0 || anchors.length < needed) return undefined;

  // Beyond the outermost anchors, only lines that have kept their distance are trusted.
  const [first, last] = [anchors[0], anchors[anchors.length - 1]];
  const inStep = (anchor: [number, number]): number[] =>
    kept.filter(([a, b]) => b - a === anchor[1] - anchor[0]).map(([, b]) => b + 1);
  return { from: Math.min(...inStep(first)), to: Math.max(...inStep(last)) };
}
