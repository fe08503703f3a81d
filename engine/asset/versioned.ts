import { describe } from '../ecs/index.ts';
import { isRecord } from '../reflect/index.ts';
import { decodeText, parseJson } from './text.ts';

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

/** `JSON.parse` keeps the last, so a bad merge would lose data. The text must be valid JSON. */
function checkNoKeyTwice(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key, 2: colon, index } of text.matchAll(
    /[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g,
  )) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && open.at(-1)?.has(key)) {
      throw new Error(
        `line ${text.slice(0, index).split('\n').length} has ${key} a second time in one object.`,
      );
    } else if (colon) open.at(-1)?.add(key);
  }
}

/** Reads JSON that starts with its `format` and `version`, and may have `keys` besides. */
export function readVersioned(
  source: string | Uint8Array,
  format: Format,
  keys: readonly string[],
): Record<string, unknown> {
  const text = decodeText(source);
  const file = parseJson(text);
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
  checkNoKeyTwice(text);
  checkKeys(file, ['format', 'version', ...keys]);
  return file;
}
