// Shows the console on the page. The program works without it.
import { LEVELS, routeThroughLog } from '../../frame/console-methods.ts';
import { formatValues } from '../../frame/format.ts';

const MOST_LINES = 500;
const log = document.getElementById('console');

function show(level: string, text: string): void {
  log?.append(
    Object.assign(document.createElement('div'), { className: level, textContent: text }),
  );
  if (log && log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
}

for (const method of Object.keys(LEVELS) as (keyof typeof LEVELS)[]) {
  const original: (...values: unknown[]) => void = console[method];
  console[method] = (...values: unknown[]) => {
    const text = formatValues(values);
    // The dev server reports each connection and update.
    if (method !== 'debug' || !text.startsWith('[vite]')) show(LEVELS[method], text);
    original(...values);
  };
}
routeThroughLog();
console.assert = (holds?: unknown, ...values: unknown[]) => {
  if (!holds) console.error('Assertion failed', ...values);
};

addEventListener('error', ({ error, message }) => show('error', formatValues([error ?? message])));
addEventListener('unhandledrejection', ({ reason }) => show('error', formatValues([reason])));
