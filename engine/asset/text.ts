/** Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII in our formats. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Text as editors save it, without its byte-order mark and with `\n` line ends. */
export function decodeText(source: string | Uint8Array): string {
  let text: string;
  try {
    text =
      typeof source === 'string'
        ? source
        : new TextDecoder(encodingOf(source), { fatal: true }).decode(source);
  } catch {
    throw new Error('it is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  }
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export function parseJson(source: string | Uint8Array): unknown {
  const text = decodeText(source);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not valid JSON, or is cut short (${(cause as Error).message}).`, {
      cause,
    });
  }
}
