import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { Place, Questions } from '../language/protocol.ts';

type Rest<Name extends keyof Questions> =
  Parameters<Questions[Name]> extends [Place, ...infer Others] ? Others : never;

/** One .ts file, as completion, hover docs and signature help see it. It need not be on show. */
export interface ScriptFile {
  /** Undefined once it is deleted or renamed. */
  state(): EditorState | undefined;
  apply(change: TransactionSpec): void;
  /** Asks about a place in its present text. Gives undefined if the service cannot answer. */
  ask<Name extends Exclude<keyof Questions, 'problems'>>(
    name: Name,
    offset: number,
    ...rest: Rest<Name>
  ): Promise<ReturnType<Questions[Name]> | undefined>;
}
