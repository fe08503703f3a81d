import { describe } from '../ecs/index.ts';
import { isRecord } from '../reflect/index.ts';
import { parseJson } from './text.ts';

/** One of the engine's own file formats, and the newest version of it. */
export interface Format {
  readonly name: string;
  readonly version: number;
}

/** A misspelt key would otherwise drop its data without a word. */
export function checkKeys(record: object, known: readonly string[]): void {
  const unknown = Object.keys(record).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new Error(`"${unknown}" is not a key here. The keys are ${known.join(', ')}.`);
}

/** Reads JSON that starts with its `format` and `version`, and may have `keys` besides. */
export function readVersioned(
  source: string | Uint8Array,
  format: Format,
  keys: readonly string[],
): Record<string, unknown> {
  const file = parseJson(source);
  if (!isRecord(file) || file.format !== format.name)
    throw new Error(`it lacks "format": "${format.name}".`);
  const version = file.version as number;
  if (!Number.isInteger(version) || version < 1) {
    throw new Error(`its "version" must be a whole number from 1, but is ${describe(version)}.`);
  }
  if (version > format.version) {
    throw new Error(
      `it is version ${version}, and this Covey reads up to version ${format.version}. Update Covey.`,
    );
  }
  checkKeys(file, ['format', 'version', ...keys]);
  return file;
}
