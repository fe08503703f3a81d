import type { ToPage } from '../frame/protocol.ts';
import { LOG_LIMIT, type SourceFile, type SourceLocation } from '../program.ts';

/** A little over what the frame's own console allows, so that its note of the cut survives. */
const MAX_TEXT_LENGTH = 4200;
const MAX_TRACE_LENGTH = 4_000_000;

const PHASES = ['starting', 'running', 'finished'] as const;
const LEVELS = ['log', 'warn', 'error', 'note'] as const;
const FAILURES = ['error', 'no-webgpu', 'device-lost'] as const;

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);
const isText = (value: unknown): value is string => typeof value === 'string';
const oneOf = <T>(choices: readonly T[], value: unknown): T | undefined =>
  choices.find((choice) => choice === value);

function readLocation(value: unknown, files: readonly SourceFile[]): SourceLocation | undefined {
  const { file, line } = fieldsOf(value);
  if (typeof line !== 'number' || !Number.isSafeInteger(line) || line < 1) return undefined;
  return isText(file) && files.some(({ name }) => name === file) ? { file, line } : undefined;
}

/**
 * A program can get hold of its frame's port, so what arrives may be anything. Gives a copy that is
 * well formed and of bounded size, or undefined.
 */
export function readFrameMessage(data: unknown, files: readonly SourceFile[]): ToPage | undefined {
  const { type, status, entries, failure, id, url, name, trace } = fieldsOf(data);
  const readReport = (value: unknown): { text: string; location?: SourceLocation } | undefined => {
    const { text, location } = fieldsOf(value);
    if (!isText(text)) return undefined;
    return { text: text.slice(0, MAX_TEXT_LENGTH), location: readLocation(location, files) };
  };

  switch (type) {
    case 'status': {
      const { phase: claimed, drawn, animated } = fieldsOf(status);
      const phase = oneOf(PHASES, claimed);
      return (
        phase && { type, status: { phase, drawn: drawn === true, animated: animated === true } }
      );
    }
    case 'log': {
      if (!Array.isArray(entries)) return undefined;
      const wellFormed = entries.slice(-LOG_LIMIT).flatMap((entry: unknown) => {
        const [level, report] = [oneOf(LEVELS, fieldsOf(entry).level), readReport(entry)];
        return level && report ? [{ level, ...report }] : [];
      });
      return { type, entries: wellFormed };
    }
    case 'failure': {
      const [kind, report] = [oneOf(FAILURES, fieldsOf(failure).kind), readReport(failure)];
      return kind && report && { type, failure: { kind, ...report } };
    }
    case 'fetch':
      if (typeof id !== 'number' || !isText(url)) return undefined;
      return URL.canParse(url.slice(0, MAX_TEXT_LENGTH))
        ? { type, id, url: url.slice(0, MAX_TEXT_LENGTH) }
        : undefined;
    case 'import':
      return isText(name) ? { type, name: name.slice(0, MAX_TEXT_LENGTH) } : undefined;
    case 'trace':
      return isText(trace) && trace.length <= MAX_TRACE_LENGTH ? { type, trace } : undefined;
    case 'stepped':
    case 'pong':
    case 'run-shortcut':
      return { type };
    default:
      return undefined;
  }
}
