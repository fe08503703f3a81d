import { formatTable } from './format.ts';

/** The methods that print what they are given, and how gravely. */
export const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  trace: 'log',
  warn: 'warn',
  error: 'error',
} as const;

/** Makes the methods that compose their own text print it with `console.log`. */
export function routeThroughLog(): void {
  console.table = (data: unknown) => console.log(formatTable(data));
  console.group = console.groupCollapsed = (...values: unknown[]) => console.log(...values);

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
