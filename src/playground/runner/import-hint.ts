/** Chromium's and Firefox's wording for an unknown name, then Safari's. */
const UNKNOWN_NAME = /([\w$]+) is not defined|Can't find variable: ([\w$]+)/;

/** The editor adds no imports, so using an engine name without one is the commonest mistake. */
export function withImportHint(message: string, engineExports: readonly string[]): string {
  const match = UNKNOWN_NAME.exec(message);
  const name = match?.[1] ?? match?.[2];
  if (!name || !engineExports.includes(name)) return message;
  return `${message}. Import ${name} from 'covey' at the top of the file.`;
}
