import type { LogEntry } from '../program.ts';
import { formatTable, formatValues } from './format.ts';
import type { Locator } from './locator.ts';
import type { LogQueue } from './log-queue.ts';

const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  trace: 'log',
  warn: 'warn',
  error: 'error',
} as const;

/** Sends the program's `console` calls to the page. */
export function captureConsole(queue: LogQueue, locator: Locator): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    const original = console[method as keyof typeof LEVELS];
    console[method as keyof typeof LEVELS] = (...values: unknown[]) => {
      const entry: LogEntry = { level, text: formatValues(values) };
      const error = values.find((value) => value instanceof Error);
      if (error) entry.location = locator.ofError(error);
      // The browser's own console can open objects up, but a flood would swamp it too.
      if (queue.add(entry)) original(...values);
    };
  }

  console.table = (data: unknown) => console.log(formatTable(data));
  console.group = console.groupCollapsed = (...values: unknown[]) => console.log(...values);
  console.assert = (holds?: unknown, ...values: unknown[]) => {
    if (holds) return;
    const text = `Assertion failed ${formatValues(values)}`.trimEnd();
    queue.add({ level: 'error', text, location: locator.ofError(new Error()) });
  };

  const counts = new Map<string, number>();
  console.count = (label = 'default') => {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    console.log(`${label}: ${counts.get(label)}`);
  };
  console.countReset = (label = 'default') => void counts.delete(label);

  const starts = new Map<string, number>();
  console.time = (label = 'default') => void starts.set(label, performance.now());
  console.timeLog = (label = 'default') => {
    const start = starts.get(label);
    if (start === undefined) console.warn(`There is no timer named '${label}'.`);
    else console.log(`${label}: ${(performance.now() - start).toFixed(2)} ms`);
  };
  console.timeEnd = (label = 'default') => {
    console.timeLog(label);
    starts.delete(label);
  };
}
