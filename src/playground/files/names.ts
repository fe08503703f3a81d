import { ENTRY_FILE } from '../program.ts';

export const MAX_FILES = 100;
const MAX_NAME_LENGTH = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.)/i;

export const TOO_MANY_FILES = `A program can have at most ${MAX_FILES} files.`;
export const ENTRY_IS_FIXED = `The program starts at ${ENTRY_FILE}, so it cannot be renamed or deleted.`;

/** Why a file cannot have this name beside `others`, if it cannot. A name must suit any disk or zip. */
export function nameProblem(name: string, others: readonly string[]): string | undefined {
  if (others.length >= MAX_FILES) return TOO_MANY_FILES;
  if (name === '') return 'Give the file a name, such as player.ts.';
  if (name.length > MAX_NAME_LENGTH) {
    return `A name can have at most ${MAX_NAME_LENGTH} characters.`;
  }
  if (/[/\\]/.test(name)) return 'There are no folders here, so a name cannot have a slash.';
  if (!/^[\w.-]+$/.test(name)) {
    return 'A name can have only the letters A to Z, digits, hyphens, underscores and dots.';
  }
  if (!/\.(ts|wgsl)$/.test(name)) return 'A name must end in .ts or .wgsl.';
  if (!/^\w/.test(name)) return 'A name cannot start with a dot or a hyphen.';
  if (name.endsWith('.d.ts')) return 'A .d.ts file cannot be run. Put the types in a .ts file.';
  const device = WINDOWS_DEVICE.exec(name)?.[0];
  if (device) return `Windows keeps the name ${device} for itself. Choose another.`;
  const taken = others.find((other) => other.toLowerCase() === name.toLowerCase());
  return taken && `There is already a file named ${taken}.`;
}

/** `name`, with a number added if one of `others` has it. */
export function freeName(name: string, others: readonly string[]): string {
  const taken = new Set(others.map((other) => other.toLowerCase()));
  const dot = name.lastIndexOf('.');
  let free = name;
  for (let count = 2; taken.has(free.toLowerCase()); count++) {
    free = `${name.slice(0, Math.min(dot, MAX_NAME_LENGTH - 10))}-${count}${name.slice(dot)}`;
  }
  return free;
}
