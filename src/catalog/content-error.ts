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

/** Maps every item before failing, so that one run reports all that is wrong. */
export function mapOrReportAll<Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
): Result[] {
  const problems: string[] = [];
  const results = items.flatMap((item) => {
    try {
      return [convert(item)];
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  });
  failOn(problems);
  return results;
}
