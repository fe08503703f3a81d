import { type LogEntry, withLocation } from '../../src/playground/program.ts';

/**
 * Says how a run's errors differ from those that its example lists, in any order.
 * @param missing The paths that it asked for and did not get.
 */
export function checkErrors(
  entries: readonly LogEntry[],
  missing: readonly string[],
  expected: readonly string[] = [],
): string[] {
  const problems = missing
    .filter((path) => !expected.some((text) => text.includes(`'${path}'`)))
    .map((path) => `There is no file public/${path}.`);
  const awaited = [...expected];
  for (const entry of entries.filter(({ level }) => level === 'error')) {
    const at = awaited.indexOf(entry.text);
    if (at < 0) problems.push(withLocation(entry));
    else awaited.splice(at, 1);
  }
  for (const text of awaited) {
    problems.push(`It did not log "${text}". Mend it, or "expectedErrors" in example.json.`);
  }
  return problems;
}
