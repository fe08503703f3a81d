import type { Failure, SourceLocation } from '../program.ts';
import { formatValues, shorten } from './format.ts';
import { causeChain, type Locator } from './locator.ts';

const KINDS = new Map<string, Failure['kind']>([
  ['WebGpuUnavailableError', 'no-webgpu'],
  ['DeviceLostError', 'device-lost'],
]);

function describeThrown(thrown: unknown): string {
  const [outer, ...causes] = causeChain(thrown);
  if (!outer)
    return `Uncaught ${formatValues([thrown])} (throw an Error to keep track of its line)`;
  const unsaid = causes.filter(({ message }) => !outer.message.includes(message));
  return [outer, ...unsaid].join('\nCaused by ');
}

/** Reports whatever the program throws or rejects and does not catch. */
export function captureErrors(locator: Locator, fail: (failure: Failure) => void): void {
  // The reader's frame can lie beneath many of the engine's.
  Error.stackTraceLimit = 100;

  const report = (thrown: unknown, fallback?: SourceLocation): void => {
    const kinds = causeChain(thrown).map(({ name }) => KINDS.get(name));
    const kind = kinds.find(Boolean) ?? 'error';
    const text = shorten(locator.reword(describeThrown(thrown)));
    const location = kind === 'error' ? (locator.ofError(thrown) ?? fallback) : undefined;
    fail({ kind, text, location });
  };

  addEventListener('error', (event) => {
    event.preventDefault();
    // The browser raises this with no error, and carries on unharmed.
    if (!event.error && event.message.startsWith('ResizeObserver loop')) return;
    // Syntax errors and missing exports have no stack, but the event has a place.
    report(event.error ?? event.message, locator.ofScript(event.filename, event.lineno));
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    report(event.reason);
  });
}
