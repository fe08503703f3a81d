import { ENTRY_FILE, type SourceFile } from '../program.ts';

const VERSION = 1;

/** A reader's copy of a program. docs/drafts-and-links.md gives the stored form. */
export interface Draft {
  /** The fingerprint of the files that it was made from. */
  base: string;
  /** Every file, edited or not, so that the draft still runs after the example changes. */
  files: readonly SourceFile[];
}

/** 32-bit FNV-1a over UTF-8, in hex. It is stored, so it must never change. */
export function hashText(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function fingerprint(files: readonly SourceFile[]): string {
  return hashText(JSON.stringify(files.map(({ name, text }) => [name, text])));
}

export function encodeDraft({ base, files }: Draft): string {
  const stored = files.map(({ name, text }) => ({ name, text }));
  return JSON.stringify({ version: VERSION, base, files: stored });
}

/** The files of a draft or a link, without any field that we do not know. */
export function readFiles(stored: unknown): SourceFile[] | undefined {
  if (!Array.isArray(stored)) return undefined;
  const files = stored.map(Object).map(({ name, text }) => ({ name, text }));
  const areText = files.every(
    ({ name, text }) => typeof name === 'string' && typeof text === 'string',
  );
  return areText ? files : undefined;
}

export function decodeDraft(stored: string): Draft | 'newer' | 'damaged' {
  let json: unknown;
  try {
    json = JSON.parse(stored);
  } catch {
    return 'damaged';
  }
  const { version, base, files: listed } = Object(json);
  if (typeof version === 'number' && version > VERSION) return 'newer';
  if (version !== VERSION || typeof base !== 'string') return 'damaged';
  const files = readFiles(listed);
  if (!files?.every(({ name }) => /^[^/\\]+\.(ts|wgsl)$/.test(name))) return 'damaged';
  const names = new Set(files.map(({ name }) => name));
  return names.size === files.length && names.has(ENTRY_FILE) ? { base, files } : 'damaged';
}
