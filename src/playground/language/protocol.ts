import type { CompletionEntryData } from 'typescript';
import type { SourceFile } from '../program.ts';

/** Offsets in a file's text. */
export interface Span {
  from: number;
  to: number;
}

export interface Place {
  file: string;
  offset: number;
}

/** A piece of a declaration. `kind` is TypeScript's name for it, such as `keyword`. */
export interface CodePart {
  text: string;
  kind: string;
}

export interface Docs {
  declaration: CodePart[];
  /** Markdown from a comment, which anyone may have written. */
  text: string;
  examples: string[];
}

export interface TypeProblem extends Span {
  file: string;
  message: string;
}

export interface Suggestion {
  name: string;
  /** TypeScript's name for what it is, such as `method`. */
  kind: string;
  /** Lower is likelier. */
  rank: number;
  insert: string;
  /** What it replaces, if that is not the word being typed. */
  span?: Span;
  /** Whether using it takes a change to the imports. */
  needsImport: boolean;
  module?: string;
  source?: string;
  data?: CompletionEntryData;
}

export interface TextEdit extends Span {
  insert: string;
}

/** The call that surrounds a place. Its active parameter has the kind `activeParameter`. */
export interface CallHelp extends Docs {
  /** Where its arguments start. */
  from: number;
}

/** What the page can ask about the reader's files. */
export interface Questions {
  problems(): TypeProblem[];
  suggestions(place: Place): Suggestion[];
  suggestionDocs(place: Place, suggestion: Suggestion): Docs | undefined;
  importEdits(place: Place, suggestion: Suggestion): TextEdit[];
  docs(place: Place): (Docs & Span) | undefined;
  callHelp(place: Place): CallHelp | undefined;
}

/** The page's first message. */
export interface Sources {
  compilerUrl: string;
  declarationsUrl: string;
}

/** Each later message. It carries the files, so the two sides cannot fall out of step. */
export interface Question {
  name: keyof Questions;
  args: unknown[];
  files: readonly SourceFile[];
}

/** The worker replies to every message, in order. */
export type Reply = { answer: unknown } | { error: string };
