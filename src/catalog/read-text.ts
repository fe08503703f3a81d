import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ContentError } from './content-error.ts';

function markedEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

/** Reads `file`, a path from `root`, with no byte-order mark and with `\n` line ends. */
export function readText(root: string, file: string): string {
  const bytes = readFileSync(path.resolve(root, file));
  const unreadable = new ContentError([`${file}: this is not UTF-8 text. Save it as UTF-8.`]);
  let text: string;
  try {
    text = new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw unreadable;
  }
  // Unmarked UTF-16 and UTF-32 are valid UTF-8 as far as the decoder can tell.
  if (text.includes('\0')) throw unreadable;
  return text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n');
}
