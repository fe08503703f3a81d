import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { hashText, readFiles } from '../drafts/format.ts';
import { nameProblem } from '../files/names.ts';
import type { EmbeddedExample } from '../markup.ts';
import { ENTRY_FILE, type SourceFile } from '../program.ts';

const VERSION = 1;

/** The most that a link may unpack to. Even if nothing compresses, the address stays under 1 MB. */
export const MAX_UNPACKED_BYTES = 500_000;

/** Deflate packs at most 1,032 bytes into one, so a step overshoots the limit by about a megabyte. */
const INFLATE_STEP = 1024;

/** Base64 of the limit, with room for what deflate adds to bytes that it cannot pack. */
const MAX_DATA_LENGTH = 1.4 * MAX_UNPACKED_BYTES;

const LIMIT = `${MAX_UNPACKED_BYTES / 1000} kB`;
const ASK_AGAIN = 'Ask for it again, and copy the whole of it.';
const CUT_OFF = `It has been cut off: its end is missing. ${ASK_AGAIN}`;
const DAMAGED = `It is damaged: part of it has been changed or lost. ${ASK_AGAIN}`;
const NEWER = 'It was made by a newer version of this site. Reload, or open it where it was made.';
const TOO_LARGE = `It is too large: it unpacks to more than the limit of ${LIMIT}.`;

/** What a link carries. docs/drafts-and-links.md gives the form. */
export interface LinkedProgram {
  output: EmbeddedExample['output'];
  files: readonly SourceFile[];
}

/** A sentence or two for the reader. */
export interface Refusal {
  refusal: string;
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/** Undefined as soon as the limit is passed. Throws if `packed` is not deflated UTF-8. */
function inflateWithinLimit(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size <= MAX_UNPACKED_BYTES) text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < packed.length && size <= MAX_UNPACKED_BYTES; at += INFLATE_STEP) {
    inflate.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
  return size <= MAX_UNPACKED_BYTES ? text : undefined;
}

function filesProblem(files: readonly SourceFile[]): string | undefined {
  const names: string[] = [];
  for (const { name } of files) {
    const problem = nameProblem(name, names);
    if (problem) return `The file ${JSON.stringify(name.slice(0, 40))} is not allowed. ${problem}`;
    names.push(name);
  }
  return names.includes(ENTRY_FILE) ? undefined : `There is no ${ENTRY_FILE} among the files.`;
}

/** Undoes what mail and chat do to an address: escapes, even twice over, and wrapped or quoted lines. */
function unescaped(fragment: string): string {
  return fragment
    .replace(/%(?:25){0,4}([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/%C2%A[0D]|%E2%80%8B|%EF%BB%BF|[\s\u00ad\u200b\\>]/gi, '')
    .replace(/^#/, '');
}

function readProgram(json: string): LinkedProgram | Refusal {
  const { output, files: listed } = Object(JSON.parse(json));
  // The editor has one kind of line ending, and what runs must be what it shows.
  const files = readFiles(listed)?.map(({ name, text }) => ({
    name,
    text: text.replace(/\r\n?/g, '\n'),
  }));
  if (!files || (output !== 'canvas' && output !== 'console')) return { refusal: DAMAGED };
  const refusal = filesProblem(files);
  return refusal ? { refusal } : { output, files };
}

/** The fragment of a link, without its `#`. Refuses what `decodeLink` would refuse. */
export function encodeLink({ output, files }: LinkedProgram): { fragment: string } | Refusal {
  const problem = filesProblem(files);
  if (problem) return { refusal: problem };
  const json = JSON.stringify({ output, files: files.map(({ name, text }) => ({ name, text })) });
  const bytes = strToU8(json);
  if (bytes.length > MAX_UNPACKED_BYTES) {
    const size = `${Math.ceil(bytes.length / 1000)} kB`;
    return { refusal: `The files are too large: they come to ${size}, and the limit is ${LIMIT}.` };
  }
  const data = toBase64Url(deflateSync(bytes, { level: 9 }));
  return { fragment: `v${VERSION}.${data}.${hashText(json)}` };
}

export function decodeLink(fragment: string): (LinkedProgram & { checksum: string }) | Refusal {
  const link = unescaped(fragment);
  if (Number(/^v(\d+)\./.exec(link)?.[1]) > VERSION) return { refusal: NEWER };
  // Whatever follows the checksum is the sentence that the link stood in.
  const [, data, checksum] = /^v1\.([\w-]+)\.([\da-f]{8})/.exec(link) ?? [];
  if (!data) {
    return { refusal: /^v(1(\.[\w-]*(\.[\da-f]*)?)?)?$/.test(link) ? CUT_OFF : DAMAGED };
  }
  if (data.length > MAX_DATA_LENGTH) return { refusal: TOO_LARGE };
  try {
    const json = inflateWithinLimit(fromBase64Url(data));
    if (json === undefined) return { refusal: TOO_LARGE };
    if (hashText(json) !== checksum) return { refusal: DAMAGED };
    const program = readProgram(json);
    return 'refusal' in program ? program : { ...program, checksum };
  } catch {
    return { refusal: DAMAGED };
  }
}
