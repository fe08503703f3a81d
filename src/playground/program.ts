/** One of a program's .ts or .wgsl files. */
export interface SourceFile {
  name: string;
  text: string;
}

/** A place in the reader's own source. Lines count from 1. */
export interface SourceLocation {
  file: string;
  line: number;
}

/** One entry of the console. */
export interface LogEntry {
  /** A `note` comes from the playground; the rest come from the program. */
  level: 'log' | 'warn' | 'error' | 'note';
  text: string;
  location?: SourceLocation;
}

/** What ended a program, or kept it from starting. */
export interface Failure {
  kind: 'error' | 'no-webgpu' | 'device-lost';
  text: string;
  location?: SourceLocation;
}

export const ENTRY_FILE = 'main.ts';

/** The console keeps this many entries. */
export const LOG_LIMIT = 500;

/** What the import map calls a reader's file. It is as long as `./`, so no column moves. */
export const OWN_PREFIX = '~/';

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** A failure or log entry as one piece of text, with its place in front. */
export function withLocation({ text, location }: Failure | LogEntry): string {
  return location ? `${location.file}:${location.line} ${text}` : text;
}
