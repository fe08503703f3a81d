import { afterEach, expect, test, vi } from 'vitest';
import { LogQueue } from './log-queue.ts';

afterEach(() => vi.useRealTimers());

function logLines(count: number) {
  vi.useFakeTimers();
  const sent: string[] = [];
  const queue = new LogQueue(
    (entries) => sent.push(...entries.map(({ text }) => text)),
    setTimeout,
  );
  for (let i = 1; i <= count; i++) queue.add({ level: 'log', text: String(i) });
  vi.runAllTimers();
  return sent;
}

test('a burst that fits the console arrives whole and in order', () => {
  expect(logLines(500)).toEqual(Array.from({ length: 500 }, (_, i) => String(i + 1)));
});

test('a flood keeps its start and its end, and counts the rest', () => {
  const sent = logLines(10_000);
  expect(sent).toHaveLength(600);
  expect(sent.slice(99, 102)).toEqual(['100', '9401 lines skipped', '9502']);
  expect(sent.at(-1)).toBe('10000');
});
