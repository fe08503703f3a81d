/** Something an author has to mend. Each problem names a file, what is wrong and the fix. */
export class ContentError extends Error {
  readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    super(problems.join('\n'));
    this.name = 'ContentError';
    this.problems = problems;
    // A trace through the checker would bury the part that helps.
    this.stack = `${this.name}: ${this.message}`;
  }
}

/** Throws a `ContentError` if there are any problems. */
export function failOn(problems: readonly string[]): void {
  if (problems.length > 0) throw new ContentError(problems);
}

/** Runs `action`, and gives the problems of the `ContentError` that it throws, if it does. */
export function problemsOf(action: () => unknown): readonly string[] {
  try {
    action();
    return [];
  } catch (error) {
    if (error instanceof ContentError) return error.problems;
    throw error;
  }
}

/** Maps every item before failing, so that one run reports all that is wrong. */
export function mapOrReportAll<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): Result[] {
  const results: Result[] = [];
  failOn(items.flatMap((item) => problemsOf(() => results.push(convert(item)))));
  return results;
}
