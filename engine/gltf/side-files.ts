import type { AssetFile } from '../asset/index.ts';

type Bytes = Uint8Array<ArrayBuffer>;

function unescaped(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** The names that a URI may mean, the likeliest first. Exporters escape too little or too much, and systems spell accents in two ways. */
function namesFor(uri: string): string[] {
  if (/^https?:/i.test(uri)) return [uri];
  // A path on the author's own disk can only be looked for beside the file.
  const own = /^([a-z]:[\\/]|file:|\\\\)/i.test(uri) ? uri.replace(/^.*[\\/]/, '') : uri;
  const plain = unescaped(own);
  return [...new Set([plain, own, plain.normalize('NFC'), plain.normalize('NFD')])];
}

function decodeDataUri(uri: string): Bytes {
  const comma = uri.indexOf(',');
  const body = uri
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  let text: string;
  try {
    text = /;base64$/i.test(uri.slice(0, comma)) ? atob(body) : body;
  } catch {
    throw new Error('it is damaged: a data URI is not valid base64.');
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export async function readUri(file: AssetFile<object>, uri: string): Promise<Bytes> {
  if (/^data:/i.test(uri)) return decodeDataUri(uri);
  const failures: unknown[] = [];
  for (const name of namesFor(uri)) {
    try {
      return await file.read(name);
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}
