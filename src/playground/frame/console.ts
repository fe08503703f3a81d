import type { LogEntry } from '../program.ts';
import { LEVELS, routeThroughLog } from './console-methods.ts';
import { formatValues } from './format.ts';
import type { Locator } from './locator.ts';
import type { LogQueue } from './log-queue.ts';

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

  routeThroughLog();
  console.assert = (holds?: unknown, ...values: unknown[]) => {
    if (holds) return;
    const text = `Assertion failed ${formatValues(values)}`.trimEnd();
    queue.add({ level: 'error', text, location: locator.ofError(new Error()) });
  };
}
