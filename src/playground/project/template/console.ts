// Shows the console on the page. The program works without it.
import { formatTable, formatValues } from '../../frame/format.ts';

const MOST_LINES = 500;
const log = document.getElementById('console');

function show(level: string, text: string): void {
  log?.append(Object.assign(document.createElement('div'), { className: level, textContent: text }));
  if (log && log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
}

for (const level of ['log', 'info', 'dir', 'group', 'warn', 'error'] as const) {
  const original: (...values: unknown[]) => void = console[level];
  console[level] = (...values: unknown[]) => {
    show(level, formatValues(values));
    original(...values);
  };
}
console.table = (data: unknown) => console.log(formatTable(data));

addEventListener('error', ({ error, message }) => show('error', formatValues([error ?? message])));
addEventListener('unhandledrejection', ({ reason }) => show('error', formatValues([reason])));
